using System.Collections.Concurrent;
using Calendaring.Shared;

namespace Calendaring.Time;

/// <summary>A month of some calendar system.</summary>
/// <param name="Start">Its first day, in that system.</param>
internal readonly record struct CalendarMonth(LocalDate Start)
{
    /// <summary>The scriptural Hebrew numbering begins its years with the seventh month.</summary>
    private const int ScripturalNewYearMonth = 7;

    private static readonly ConcurrentDictionary<CalendarSystem, DayRange> SupportedDays = [];

    public DayRange Days =>
        DayRange.From(Epoch.DayOf(Start), Start.Calendar.GetDaysInMonth(Start.Year, Start.Month));

    /// <summary>The days of its year.</summary>
    public DayRange Year => DaysOfYears(Start.Calendar, Start.Year, Start.Year);

    /// <summary>The months that hold any of the days, in order.</summary>
    public static IEnumerable<CalendarMonth> Covering(CalendarSystem system, DayRange days)
    {
        var month = Containing(system, days.First);
        while (month.Days.First <= days.Last)
        {
            yield return month;
            month = Containing(system, month.Days.Last + 1);
        }
    }

    /// <exception cref="ArgumentOutOfRangeException">Views cannot show such a month.</exception>
    public static CalendarMonth Of(CalendarSystem system, int year, int month)
    {
        CheckYear(system, year);
        new Bounds(1, system.GetMonthsInYear(year)).Check(month, nameof(month));
        return new CalendarMonth(new LocalDate(year, month, day: 1, system));
    }

    /// <summary>Gives the year back, if it has any <see cref="Supported"/> days.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It has none.</exception>
    public static int CheckYear(CalendarSystem system, int year)
    {
        var supported = Supported(system);
        var firstYear = Containing(system, supported.First).Start.Year;
        var lastYear = Containing(system, supported.Last).Start.Year;
        if (year < firstYear || year > lastYear)
            throw new ArgumentOutOfRangeException(nameof(year), year, Unsupported(system));

        return year;
    }

    /// <summary>The month that holds an <see cref="Epoch"/> day.</summary>
    public static CalendarMonth Containing(CalendarSystem system, int day)
    {
        var date = Epoch.ToDate(day).WithCalendar(system);
        return new CalendarMonth(DateAdjusters.StartOfMonth(date));
    }

    /// <summary>The month that a year begins with.</summary>
    public static CalendarMonth FirstOf(CalendarSystem system, int year)
    {
        var month = system == CalendarSystem.HebrewScriptural ? ScripturalNewYearMonth : 1;
        return new CalendarMonth(new LocalDate(year, month, day: 1, system));
    }

    /// <summary>
    /// The days that a view may be about. A year is spare at each end, for adjacent days and for
    /// navigation to look at.
    /// </summary>
    public static DayRange Supported(CalendarSystem system) =>
        SupportedDays.GetOrAdd(system, FindSupported);

    /// <summary>The message for a date outside <see cref="Supported"/>.</summary>
    public static string Unsupported(CalendarSystem system)
    {
        var supported = Supported(system);
        var first = EventTime.OfDay(supported.First);
        var last = EventTime.OfDay(supported.Last);
        return $"Views in the {system.Name} calendar cover the dates {first} to {last}.";
    }

    /// <summary>Null past either end of the calendar system.</summary>
    public CalendarMonth? Plus(int months)
    {
        try
        {
            return new CalendarMonth(Start.PlusMonths(months));
        }
        catch (Exception fault) when (fault is OverflowException or ArgumentOutOfRangeException)
        {
            return null;
        }
    }

    private static DayRange FindSupported(CalendarSystem system)
    {
        var inSystem = DaysOfYears(system, system.MinYear + 1, system.MaxYear - 1);
        var inDotNet = DaysOfYears(
            CalendarSystem.Iso,
            DateOnly.MinValue.Year + 1,
            DateOnly.MaxValue.Year - 1
        );
        return inSystem.Intersect(inDotNet);
    }

    private static DayRange DaysOfYears(CalendarSystem system, int firstYear, int lastYear)
    {
        var firstDay = FirstOf(system, firstYear).Days.First;
        var dayAfter = FirstOf(system, lastYear + 1).Days.First;
        return new DayRange(firstDay, dayAfter - 1);
    }
}
