namespace Calendaring.Shared;

/// <summary>One item of a rule's BYDAY, such as TU or -1FR.</summary>
/// <param name="Nth">
/// Which such weekday of the month or year: 1 for the first, -1 for the last, 0 for every one.
/// </param>
/// <param name="Day">The weekday.</param>
internal readonly record struct RuleDay(int Nth, DayOfWeek Day)
{
    /// <summary>Whether it means one weekday of the month or year, and not every one.</summary>
    public bool IsNumbered => Nth != 0;

    private int DaysAfterMonday => ((int)Day + 6) % 7;

    public static RuleDay Every(DayOfWeek day) => new(Nth: 0, day);

    /// <summary>The order that a rule keeps its days in: from Monday, then by number.</summary>
    public static RuleDay[] Sorted(IEnumerable<RuleDay> days) =>
        [.. days.OrderBy(day => day.DaysAfterMonday).ThenBy(day => day.Nth)];
}
