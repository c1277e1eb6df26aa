using System.Collections.Concurrent;
using System.Globalization;
using Calendaring.Shared;

namespace Calendaring.Time;

/// <summary>A month of some calendar system.</summary>
/// <param name="Start">Its first day, in that system.</param>
internal readonly record struct CalendarMonth(LocalDate Start)
{
    private static readonly ConcurrentDictionary<CalendarSystem, DayRange> SupportedDays = [];

    public DayRange Days =>
        DayRange.From(Epoch.DayOf(Start), Start.Calendar.GetDaysInMonth(Start.Year, Start.Month));

    /// <summary>The days of its year.</summary>
    public DayRange Year =>
        new(
            FirstOf(Start.Calendar, Start.Year).Days.First,
            FirstOf(Start.Calendar, Start.Year + 1).Days.First - 1
        );

    public static IEnumerable<CalendarMonth> Covering(CalendarSystem system, DayRange days)
    {
        for (
            var month = Containing(system, days.First);
            month.Days.First <= days.Last;
            month = Containing(system, month.Days.Last + 1)
        )
            yield return month;
    }

    public static CalendarMonth Of(CalendarSystem system, int year, int month) =>
        new(
            new(
                CheckYear(system, year),
                new Bounds(1, system.GetMonthsInYear(year)).Check(month, nameof(month)),
                1,
                system
            )
        );

    public static int CheckYear(CalendarSystem system, int year) =>
        year >= Containing(system, Supported(system).First).Start.Year
        && year <= Containing(system, Supported(system).Last).Start.Year
            ? year
            : throw new ArgumentOutOfRangeException(nameof(year), year, Unsupported(system));

    public static CalendarMonth Containing(CalendarSystem system, int day) =>
        new(DateAdjusters.StartOfMonth(Epoch.ToDate(day).WithCalendar(system)));

    /// <summary>
    /// The month that a year begins with. In the scriptural Hebrew numbering, that is the seventh.
    /// </summary>
    public static CalendarMonth FirstOf(CalendarSystem system, int year) =>
        new(new(year, system == CalendarSystem.HebrewScriptural ? 7 : 1, 1, system));

    /// <summary>
    /// The days that a view may be about. A year is spare at each end, for adjacent days and for
    /// navigation to look at.
    /// </summary>
    public static DayRange Supported(CalendarSystem system) =>
        SupportedDays.GetOrAdd(system, static system =>
        {
            var own = new DayRange(
                FirstOf(system, system.MinYear + 1).Days.First,
                FirstOf(system, system.MaxYear).Days.First - 1
            );
            return own.Intersect(DayRange.Of(new(2, 1, 1), new(9998, 12, 31)));
        });

    public static string Unsupported(CalendarSystem system) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"Views in the {system.Name} calendar cover the dates {EventTime.OfDay(Supported(system).First)} to {EventTime.OfDay(Supported(system).Last)}."
        );

    /// <summary>Null past either end of the calendar system.</summary>
    public CalendarMonth? Plus(int months)
    {
        try
        {
            return new(Start.PlusMonths(months));
        }
        catch (Exception fault) when (fault is OverflowException or ArgumentOutOfRangeException)
        {
            return null;
        }
    }
}
