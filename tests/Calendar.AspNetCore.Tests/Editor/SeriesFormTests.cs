namespace Calendaring.Tests.Editor;

public sealed class SeriesFormTests : FormTest
{
    private static readonly Lesson Tuesdays = Lesson.From("06-02 10:00", "FREQ=WEEKLY");

    [Theory]
    [InlineData("one", "02 10:00, 09 10:00, 16 10:30, 23 10:00, 30 10:00", "Ada Bea")]
    [InlineData("following", "02 10:00, 09 10:00, 16 10:30, 23 10:30, 30 10:30", "Ada Bea")]
    [InlineData("all", "02 10:30, 09 10:30, 16 10:30, 23 10:30, 30 10:30", "Bea")]
    public async Task A_change_reaches_the_occurrences_that_were_chosen(
        string scope,
        string starts,
        string pupils
    )
    {
        var form = await OpenStored(Tuesdays, day: 16);
        (form["Pupil"], form["Start time"]) = ("Bea", "10:30");

        await form.Save(("scope", scope));

        Assert.Equal(starts, Lessons.Starts);
        Assert.Equal(pupils, string.Join(' ', Lessons.Items.Select(lesson => lesson.Pupil)));
    }

    [Theory]
    [InlineData("one", 16, "02 10:00, 09 10:00, 23 10:00, 30 10:00", 1)]
    [InlineData("following", 16, "02 10:00, 09 10:00", 1)]
    [InlineData("following", 2, "", 0)]
    [InlineData("all", 16, "", 0)]
    public async Task So_does_a_deletion(string scope, int day, string starts, int records)
    {
        var asked = await (await OpenStored(Tuesdays, day)).Press("Delete", ("scope", scope));

        await asked.Press("Delete");

        Assert.Equal((starts, records), (Lessons.Starts, Lessons.Items.Count));
    }

    [Fact]
    public async Task Deleting_the_last_occurrence_deletes_the_record()
    {
        var form = await OpenStored(
            Tuesdays with
            {
                Rule = "FREQ=WEEKLY;COUNT=2",
                Skipped = [Tuesdays.Start],
            }
        );

        await form.Press("Delete", ("scope", "one"), ("action", "delete-confirmed"));

        Assert.Empty(Lessons.Items);
    }

    [Theory]
    [InlineData("Save")]
    [InlineData("Delete")]
    public async Task Nothing_is_done_until_it_is_said_which(string button)
    {
        var reply = await (await OpenStored(Tuesdays)).Press(button);

        Assert.Equal(CalendarText.English.FieldRequired, reply.FaultOf("scope"));
    }

    [Theory]
    [InlineData("FREQ=WEEKLY", "weekly", "")]
    [InlineData(
        "FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,FR;UNTIL=20260630T075959Z",
        "two-weekly",
        "2026-06-29"
    )]
    [InlineData("FREQ=MONTHLY;BYDAY=1TU", "monthly-day", "")]
    [InlineData("FREQ=YEARLY;UNTIL=20300101", "annually", "2030-01-01")]
    [InlineData("FREQ=WEEKLY;COUNT=3", "kept", "")]
    [InlineData("FREQ=DAILY;INTERVAL=3", "kept", "")]
    public async Task A_rule_opens_as_its_pattern_and_stays_as_written(
        string rule,
        string pattern,
        string end
    )
    {
        var form = await OpenStored(Tuesdays with { Rule = rule }, day: 2);
        form["Pupil"] = "Bea";

        await form.Save(("scope", "all"));

        Assert.Equal((pattern, end), (form["repeat.pattern"], form["repeat.end"]));
        Assert.Equal(("Bea", rule), (Stored.Pupil, Stored.Rule));
    }

    [Fact]
    public async Task A_new_series_follows_its_start_and_goes_on_for_ever()
    {
        var form = await OpenBlank();
        form["Pupil"] = "Ada";
        form["Start"] = form["End"] = "2026-06-11";
        form["repeat.pattern"] = "weekly";

        await form.Save();

        Assert.Equal("FREQ=WEEKLY;BYDAY=TH", Stored.Rule);
    }

    [Fact]
    public async Task A_series_that_stops_repeating_is_left_at_the_occurrence_that_was_shown()
    {
        var form = await OpenStored(Tuesdays, day: 16);
        form["repeat.pattern"] = "no-repeat";

        var alone = await form.Press("Save", ("scope", "one"));
        await form.Save(("scope", "all"));

        Assert.Equal(CalendarText.English.FormRepeatNeedsSeries, alone.FaultOf("scope"));
        Assert.Equal("16 10:00", Lessons.Starts);
    }

    [Fact]
    public async Task Each_occurrence_of_a_new_series_must_fit()
    {
        Lessons.Items.Add(Lesson.From("06-24 10:00"));
        var form = await OpenBlank();
        (form["Pupil"], form["repeat.pattern"]) = ("Bea", "weekly");

        Assert.Equal("24 Jun 2026: This time is taken.", (await form.Press("Save")).Error);
    }
}
