using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Time;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.Heatmap;

/// <summary>Chooses the days of a heat map that is given none.</summary>
internal static class HeatmapRange
{
    /// <summary>The most days that any heat map shows: about a century.</summary>
    public const int MaxDays = 36_600;

    /// <summary>
    /// A series may have no end, so it counts only this far past the last record's start or today,
    /// whichever is later.
    /// </summary>
    private const int SeriesDays = 365;

    /// <summary>From the earliest record, as far as <see cref="HeatmapMode"/> says.</summary>
    /// <exception cref="CalendarLimitException">
    /// The records lie too far apart or too far off.
    /// </exception>
    public static DayRange Of<T>(RecordSet<T> records, HeatmapMode mode)
    {
        var system = records.Settings.Formats.System;
        var supported = CalendarMonth.Supported(system);
        var starts = records.Schedule.Starts ?? DayRange.From(Today(records), count: 1);

        var showsAllRecords = mode is HeatmapMode.Strip or HeatmapMode.Years;
        if (!supported.Contains(starts) || (showsAllRecords && starts.Count > MaxDays))
            throw CannotShow(starts);

        if (showsAllRecords)
        {
            var possible = DayRange.From(starts.First, MaxDays).Intersect(supported);
            starts = starts with { Last = LastStartWithSeries(records, starts, possible) };
        }

        return mode switch
        {
            HeatmapMode.Week => DayRange.From(starts.First, DaysPerWeek),
            HeatmapMode.Month => CalendarMonth.Containing(system, starts.First).Days,
            HeatmapMode.Years => WholeYears(system, starts),
            _ => starts,
        };
    }

    /// <summary>The last day on which a record starts, or a later occurrence that counts.</summary>
    private static int LastStartWithSeries<T>(
        RecordSet<T> records,
        DayRange starts,
        DayRange possible
    )
    {
        var horizon = Math.Max(starts.Last, Today(records)) + SeriesDays;
        var later = new DayRange(starts.Last + 1, Math.Min(horizon, possible.Last));

        var last = starts.Last;
        if (later.Count > 0)
            records.Schedule.VisitSeries(later, records.Settings.OccurrenceLimit, Include);
        return last;

        void Include(in Entry entry) => last = Math.Max(last, entry.Days.First);
    }

    private static DayRange WholeYears(CalendarSystem system, DayRange days)
    {
        var firstYear = CalendarMonth.Containing(system, days.First).Year;
        var lastYear = CalendarMonth.Containing(system, days.Last).Year;
        return new DayRange(firstYear.First, lastYear.Last);
    }

    private static int Today<T>(RecordSet<T> records) => Epoch.DayOf(records.Settings.Now.Date);

    private static CalendarLimitException CannotShow(DayRange starts)
    {
        var first = EventTime.OfDay(starts.First);
        var last = EventTime.OfDay(starts.Last);
        return new CalendarLimitException(
            $"The records start from {first} to {last}, which is more than a heat map can show. "
                + "Give it a first and a last date."
        );
    }
}
