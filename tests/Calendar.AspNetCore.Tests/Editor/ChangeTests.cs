using System.Net;

namespace Calendaring.Tests.Editor;

/// <summary>What stops a save, besides a field.</summary>
public sealed class ChangeTests : FormTest
{
    private static readonly Lesson Ada = Lesson.From("06-09 10:00");
    private static readonly CalendarText Words = CalendarText.English;

    [Fact]
    public async Task Someone_elses_change_is_shown_beside_ones_own_before_anything_is_saved()
    {
        var form = await OpenStored(Ada);
        (form["Pupil"], form["Fee"]) = ("Bea", "20");
        Lessons.Items[0] = Ada with { Phone = "555", Fee = 30, Start = Ada.Start.AddMinutes(30) };

        var again = await form.Press("Save");

        Assert.Equal(("Ada", Words.FormChangedMeanwhile), (Stored.Pupil, again.Error));
        Assert.Equal("Someone else has changed this to “30”.", again.FaultOf("Fee"));
        Assert.Equal(
            ("Bea", "555", "10:30"),
            (again["Pupil"], again["Phone number"], again["Start time"])
        );

        await again.Save();
        Assert.Equal(
            ("Bea", "555", 20m, 30),
            (Stored.Pupil, Stored.Phone, Stored.Fee, Stored.Start.Minute)
        );
    }

    [Fact]
    public async Task A_form_whose_record_has_gone_keeps_what_was_typed()
    {
        var form = await OpenStored(Ada);
        form["Pupil"] = "Bea";
        Lessons.Items.Clear();

        var again = await form.Press("Save");

        Assert.Equal((Words.FormGone, "Bea"), (again.Error, again["Pupil"]));
    }

    [Fact]
    public async Task Rights_are_checked_on_the_record_before_and_after()
    {
        Lessons.CanEdit = lesson => lesson.Room == "Studio";
        var form = await OpenStored(Ada);
        var added = await OpenBlank();
        form["Room"] = added["Room"] = "Hall";
        added["Pupil"] = "Bea";

        Assert.Equal(HttpStatusCode.Forbidden, (await form.Press("Save")).Status);
        Assert.Equal(HttpStatusCode.Forbidden, (await added.Press("Save")).Status);
        Lessons.CanEdit = _ => false;
        Assert.Equal(
            HttpStatusCode.Forbidden,
            (await form.Press("Delete", ("action", "delete-confirmed"))).Status
        );
        Assert.Equal(Ada, Stored);
    }

    [Fact]
    public async Task A_new_record_cannot_take_the_time_of_one_that_has_its_blank_id()
    {
        Lessons.Items.Add(Lesson.From("06-10 10:30") with { Id = 0 });
        var form = await OpenBlank();
        form["Pupil"] = "Bea";

        Assert.Equal(Words.ConflictFull, (await form.Press("Save")).Error);
    }

    [Fact]
    public async Task A_record_that_is_in_conflict_already_can_be_renamed()
    {
        Lessons.Items.Add(Ada with { Id = 2 });
        var form = await OpenStored(Ada);
        form["Pupil"] = "Bea";

        await form.Save();

        Assert.Equal("Bea", Lessons.Items[1].Pupil);
    }

    [Fact]
    public async Task A_form_that_is_sent_twice_makes_one_record_and_says_so()
    {
        var form = await OpenBlank();
        form["Pupil"] = "Ada";

        await form.Save();
        var again = await form.Press("Save");

        Assert.Equal(("Ada", Words.FormSentTwice), (Stored.Pupil, again.Error));
    }

    [Fact]
    public async Task Delete_asks_once_more()
    {
        var asked = await (await OpenStored(Ada)).Press("Delete");
        Assert.Equal((Ada, Words.ConfirmDelete), (Stored, asked.Error));

        var done = await asked.Press("Delete");
        Assert.Equal("/lessons", done.Location);
        Assert.Empty(Lessons.Items);
    }

    [Fact]
    public async Task A_post_needs_its_token_and_leads_only_to_this_site()
    {
        var form = await OpenStored(Ada);

        var forged = await form.Press("Save", ("__RequestVerificationToken", "none"));
        var elsewhere = await OpenBlank("&form.page=//example.com");

        Assert.Equal(HttpStatusCode.BadRequest, forged.Status);
        Assert.Equal(HttpStatusCode.BadRequest, elsewhere.Status);
    }
}
