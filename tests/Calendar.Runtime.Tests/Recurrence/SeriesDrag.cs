namespace Calendaring.Tests;

/// <summary>One generated move of an occurrence, and what must hold after it.</summary>
/// <param name="Seed">The series is this one from its first step on, less one occurrence.</param>
/// <param name="Zone">The calendar's zone.</param>
/// <param name="Index">Which occurrence is dragged.</param>
/// <param name="Shift">How far.</param>
/// <param name="Scope">Which others go with it.</param>
internal sealed record SeriesDrag(
    Lesson Seed,
    string Zone,
    int Index,
    Period Shift,
    EditScope Scope
)
{
    private static readonly LocalDate First = new(2025, 1, 1);

    /// <summary>Far enough for a rule that gains or loses a day in some years to show it.</summary>
    private static readonly LocalDate Last = new(2035, 7, 10);

    public void AssertLandsAndKeepsItsFrequency()
    {
        var series = WithAnException(StartedOnItsRule());
        var calendar = CalendarOf(series);
        var before = calendar.Between(First, Last);
        var dragged = before[Index % before.Count];
        var target = (dragged.Start.LocalDateTime + Shift).InZoneLeniently(calendar.Zone);

        var edit = calendar.Move(dragged, target.LocalDateTime, Scope);

        var movedLast = Scope == EditScope.One ? Last : Last.PlusDays(Shift.Days);
        var after = CalendarOf([edit.Changed, .. edit.Added]).Between(First, movedLast);
        Assert.Contains(after, found => found.Start == target);

        var leeway = Leeway(before);
        Assert.InRange(after.Count, before.Count - leeway, before.Count + leeway);
    }

    /// <summary>
    /// A series with UNTIL keeps its number exactly. Another may have one cross the last day.
    /// </summary>
    private int Leeway(IReadOnlyList<Occurrence<Lesson>> occurrences)
    {
        var mostInADay = occurrences.CountBy(found => found.FirstDate).Max(day => day.Value);

        // "Tuesdays in June" and "Wednesdays in June" are as frequent, but not in every year. And
        // where times are many, clock changes merge some of them.
        var takesWholeMonths = Seed.Rule.Contains("BYMONTH=") && !Seed.Rule.Contains("BYMONTHDAY=");
        var isIrregular =
            takesWholeMonths
            || mostInADay > 1
            || Seed.Rule.Contains("MINUTELY")
            || Seed.Rule.Contains("HOURLY");
        if (isIrregular)
            return 2 * mostInADay + occurrences.Count / 10;

        return Seed.Rule.Contains("UNTIL") ? 0 : 1;
    }

    private Lesson StartedOnItsRule()
    {
        var steps = CalendarOf(Seed).Between(First, Last);
        return steps.Count > 1 ? Seed with { Start = steps[1].Start.LocalDateTime } : Seed;
    }

    private Lesson WithAnException(Lesson series)
    {
        var all = CalendarOf(series).Between(First, Last);
        return all.Count > 3 ? series with { Except = [all[3].Start.LocalDateTime] } : series;
    }

    private EventCalendar<Lesson> CalendarOf(params Lesson[] lessons) =>
        lessons.ToCalendar().InZone(Zone).WithSnap(1);
}
