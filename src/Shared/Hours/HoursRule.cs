namespace Calendaring.Shared.Hours;

/// <summary>One rule of opening hours, such as "Jun-Aug Mo-Fr 08:00-12:00".</summary>
/// <param name="Dates">The dates that it is for; empty for all.</param>
/// <param name="Weekdays">The weekdays that it is for; empty for all.</param>
/// <param name="Times">The times that it opens or closes on those days. Never empty.</param>
/// <param name="IsOff">Whether it closes them.</param>
/// <param name="Adds">Whether it adds to the earlier rules, and does not replace them.</param>
internal sealed record HoursRule(
    IReadOnlyList<DateSpan> Dates,
    IReadOnlyList<DayOfWeek> Weekdays,
    IReadOnlyList<MinuteSpan> Times,
    bool IsOff,
    bool Adds
)
{
    public bool IsFor(RuleDate date, DayOfWeek weekday)
    {
        if (Weekdays.Count > 0 && !Weekdays.Contains(weekday))
            return false;
        return Dates.Count == 0 || Dates.Any(span => span.Contains(date));
    }
}
