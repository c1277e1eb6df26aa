namespace Calendaring.Tests;

#region Tasting
[CalendarEvent]
public sealed record Tasting(
    [EventId] int Id,
    [EventStart] DateTime Start,
    [EventDuration] int Minutes,
    [EventRepeat] string? Rule,
    [EventExcludedDates] IReadOnlyList<DateTime> Except
);
#endregion

public class RecurrenceExamples
{
    [Fact]
    public void Editing()
    {
        var calendar = new[]
        {
            new Tasting(1, new(2026, 6, 2, 18, 0, 0), 90, "FREQ=WEEKLY", []),
        }.ToCalendar();
        #region Editing
        Occurrence<Tasting> ninth = calendar.Find("1@2026-06-09T18:00:00Z")!;
        SeriesEdit<Tasting> edit = calendar.Move(
            ninth,
            new DateTime(2026, 6, 10, 18, 0, 0),
            EditScope.One
        );

        Tasting series = edit.Changed; // now leaves out 9 June
        Tasting single = edit.Added[0] with { Id = 2 }; // 10 June, with no rule
        #endregion
        Assert.Equal((9, 10, null), (series.Except[0].Day, single.Start.Day, single.Rule));
    }

    [Fact]
    public void Choice()
    {
        #region Choice
        RepeatChoice choice = RepeatChoice
            .Create(new LocalDate(2026, 6, 2), new LocalDate(2027, 1, 5), RepeatPattern.TwoWeekly)
            .Toggle(new LocalDate(2026, 6, 16));

        string words = choice.Rule!.Describe(); // Every two weeks on Tuesday, until 5 January 2027
        string saved = choice.ToJson();
        string form = choice.ToCalendar().InCulture("en-GB").RepeatPicker().ToHtml();
        #endregion
        Assert.Equal(
            ("Every two weeks on Tuesday, until 5 January 2027", 15),
            (words, RepeatChoice.FromJson(saved).Dates.Count)
        );
        Assert.Contains("event-del", form);
    }
}
