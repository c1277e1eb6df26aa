using System.Collections.Immutable;
using Calendaring.Time;

namespace Calendaring.Choice;

/// <summary>
/// What a repeat choice holds, in ISO dates. A missing end, and no weekdays, follow the start.
/// </summary>
internal sealed record RepeatState(
    LocalDate Start,
    LocalDate? GivenEnd,
    RepeatPattern Pattern,
    ImmutableSortedSet<DayOfWeek> Weekdays,
    ImmutableSortedSet<LocalDate> Selected,
    ImmutableSortedSet<LocalDate> ToAdd,
    ImmutableSortedSet<LocalDate> ToDelete,
    bool UsesLastDay,
    DayOfWeek WeekStart
)
{
    private const int DefaultYears = 15;

    /// <summary>A hundred years and a little more.</summary>
    private const int MaxDays = 36_600;

    public LocalDate End => GivenEnd ?? DefaultEnd;

    /// <summary>Whether the end is neither before the start nor too far after it.</summary>
    public bool HasFitRange => End >= Start && Period.DaysBetween(Start, End) < MaxDays;

    private LocalDate DefaultEnd =>
        Start.PlusYears(Math.Min(DefaultYears, Epoch.MaxYear - Start.Year));

    /// <summary>Whether a date may be chosen or not. The start is always chosen.</summary>
    public bool CanChange(LocalDate date) => date > Start && date <= End;

    /// <exception cref="ArgumentException">
    /// The end is before the start or too far after it, or views cannot show the dates.
    /// </exception>
    public void CheckRange()
    {
        if (End < Start)
        {
            throw new ArgumentException(
                $"The end, {(EventTime)End}, is before the start, {(EventTime)Start}."
            );
        }

        var days = DayRange.Of(Start, End).AtMost(MaxDays);
        if (!CalendarMonth.Supported(CalendarSystem.Iso).Contains(days))
        {
            var message = CalendarMonth.Unsupported(CalendarSystem.Iso);
            throw new ArgumentOutOfRangeException(paramName: null, message);
        }
    }

    /// <summary>Drops exceptions outside the range. A date in both lists is taken out.</summary>
    public RepeatState WithoutIdleExceptions() =>
        this with
        {
            ToAdd = [.. ToAdd.Except(ToDelete).Where(CanChange)],
            ToDelete = [.. ToDelete.Where(CanChange)],
        };
}
