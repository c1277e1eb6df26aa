using System.Net;

namespace Calendaring.Tests.Editor;

public sealed class FieldTests : FormTest
{
    private static readonly Lesson Ada = Lesson.From("06-09 10:00");

    [Fact]
    public async Task Each_writable_role_but_the_id_and_each_marked_member_has_a_field()
    {
        var form = await OpenBlank();

        Assert.Equal(
            "Pupil, All day, Start, Start time, End, End time, Room, Level, Fee, Phone number, Is paid, Notes",
            string.Join(", ", form.Labels)
        );
    }

    [Fact]
    public async Task A_new_record_has_what_was_typed_and_what_the_hook_sets()
    {
        Lessons.Prepare = lesson => lesson with { Owner = "desk" };
        var form = await OpenBlank();
        form["Pupil"] = "<b>Ada</b>";
        form["End time"] = "10:47";
        form["Level"] = "Advanced";
        form["Is paid"] = "true";
        form["Notes"] = "\nOne\nTwo";

        await form.Save(("item.Owner", "me"), ("item.Id", "7"));

        Assert.Equal(
            (100, "<b>Ada</b>", "Studio", "desk"),
            (Stored.Id, Stored.Pupil, Stored.Room, Stored.Owner)
        );
        Assert.Equal(
            (Level.Advanced, true, "\nOne\nTwo", null),
            (Stored.Level, Stored.IsPaid, Stored.Notes, Stored.Phone)
        );
        Assert.Equal(new DateTime(2026, 6, 10, 10, 47, 0), Stored.End);
    }

    [Theory]
    [InlineData("de-DE", "1.250,5", "1250.5")]
    [InlineData("fr-FR", "1 250,5", "1250.5")]
    [InlineData("en-GB", "1,250.5", "1250.5")]
    [InlineData("de-DE", "1.5", null)]
    [InlineData("en-GB", "1,5", null)]
    [InlineData("en-GB", "1e40", null)]
    public async Task Numbers_are_read_as_the_culture_types_them(
        string culture,
        string typed,
        string? stored
    )
    {
        var form = await OpenBlank($"&culture={culture}");
        form["Pupil"] = "Ada";
        form["Fee"] = typed;

        var reply = await form.Press(CalendarText.For(new(culture)).Save);

        Assert.Equal(
            stored,
            Lessons
                .Items.SingleOrDefault()
                ?.Fee?.ToString(System.Globalization.CultureInfo.InvariantCulture)
        );
        Assert.Equal(
            stored is null ? HttpStatusCode.UnprocessableContent : HttpStatusCode.SeeOther,
            reply.Status
        );
    }

    [Fact]
    public async Task Every_fault_is_said_at_its_field_in_the_calendars_language_and_nothing_typed_is_lost()
    {
        var form = await OpenBlank("&culture=de-DE");
        form["Pupil"] = " ";
        form["Fee"] = "9000";
        form["end-time"] = "09:00";
        form["Phone number"] = "555";

        var reply = await form.Press("Speichern", ("item.Room", "Attic"));

        var german = CalendarText.For(new("de"));
        Assert.Equal(german.FieldRequired, reply.FaultOf("Pupil"));
        Assert.Equal("Geben Sie einen Wert von 0 bis 5000 ein.", reply.FaultOf("Fee"));
        Assert.Equal(german.EditEndsEarly, reply.FaultOf("end-time"));
        Assert.Equal(german.EditUnknownSlot, reply.FaultOf("Room"));
        Assert.Equal(("555", "09:00"), (reply["Phone number"], reply["end-time"]));
        Assert.Empty(Lessons.Items);
    }

    [Fact]
    public async Task A_number_too_large_for_its_ranges_type_is_out_of_range()
    {
        var form = await OpenStored(Ada);
        form["Fee"] = "99999999999";

        var reply = await form.Press("Save");

        Assert.Equal("Enter a value from 0 to 5000.", reply.FaultOf("Fee"));
    }

    [Fact]
    public async Task The_records_own_validation_holds_for_forms_and_drags()
    {
        var form = await OpenStored(Ada);
        form["End time"] = "15:00";
        var drag = Visitor.Move(await Visitor.Open("/lessons"), "1", minutes: 240);
        drag["action"] = "resize";

        var dragged = await Visitor.Post("/lessons/edit", drag);

        Assert.Equal("Four hours at most.", (await form.Press("Save")).FaultOf("End time"));
        Assert.Contains("Four hours at most.", await dragged.Content.ReadAsStringAsync());
        Assert.Equal(Ada, Stored);
    }

    [Fact]
    public async Task What_a_field_cannot_show_stays_while_it_is_not_changed()
    {
        var exact = Ada with { End = Ada.End.AddSeconds(12), Phone = "1\r2", Notes = "a\r\nb" };
        var form = await OpenStored(exact);
        form["Pupil"] = "Bea";

        await form.Save();

        Assert.Equal(exact with { Pupil = "Bea" }, Stored);
    }

    [Fact]
    public async Task A_time_that_the_clocks_skip_is_refused()
    {
        var form = await OpenStored(Ada);
        (form["Start"], form["Start time"]) = ("2026-03-29", "02:30");
        (form["End"], form["End time"]) = ("2026-03-29", "04:00");

        Assert.Equal(CalendarText.English.EditCannotHold, (await form.Press("Save")).Error);
    }

    [Fact]
    public async Task An_event_can_be_made_all_day_with_its_last_day_included()
    {
        var form = await OpenStored(Ada);
        form["All day"] = "true";
        form["End"] = "2026-06-11";

        await form.Save();

        Assert.Equal(
            (true, new DateTime(2026, 6, 9), new DateTime(2026, 6, 11)),
            (Stored.AllDay, Stored.Start, Stored.End)
        );
    }

    [Fact]
    public async Task A_template_of_ones_own_may_leave_fields_out()
    {
        Lessons.Form = CalendarTemplate
            .Parse(
                """
                <form method="post" action="{{ options.action | safe_url }}">
                {{ for hidden in options.hidden_fields }}<input type="hidden" name="{{ hidden.key }}" value="{{ hidden.value }}">{{ end }}
                <input name="{{ fields[0].name }}" value="{{ fields[0].value }}"><button name="action" value="save">Save</button></form>
                """
            )
            .Render;
        var form = await OpenStored(Ada with { IsPaid = true });
        form["item.Pupil"] = "Bea";

        await form.Save();

        Assert.Equal(Ada with { Pupil = "Bea", IsPaid = true }, Stored);
    }
}
