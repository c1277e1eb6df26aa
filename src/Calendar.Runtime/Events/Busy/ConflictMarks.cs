using System.Collections.Concurrent;
using Calendaring.Time;

namespace Calendaring.Events.Busy;

/// <summary>
/// Says which of a calendar's own occurrences do not fit, looking at a day only once it is asked
/// about. It is safe to share between threads.
/// </summary>
internal sealed class ConflictMarks<T>(RecordSet<T> records)
{
    /// <summary>An occurrence is judged by so many of its first days.</summary>
    private const int MostDaysJudged = 366;

    /// <summary>
    /// A calendar that is kept for long forgets its days once it has met so many.
    /// </summary>
    private const int MostDaysKept = 4_000;

    private readonly ConcurrentDictionary<int, Occupancy<T>> byDay = [];

    /// <summary><see cref="ConflictMark.None"/> if the occurrence fits, or is not busy.</summary>
    public ConflictMark Of(Occurrence<T> occurrence)
    {
        if (!occurrence.IsBusy)
            return ConflictMark.None;

        var entry = occurrence.Entry;
        var slot = occurrence.Slot?.Name ?? "";
        var mark = ConflictMark.None;
        foreach (
            var day in entry.Days.WidenedBy(records.Settings.DaysFromHome).Days.Take(MostDaysJudged)
        )
        {
            var occupancy = OccupancyOn(day);
            if (occupancy.ReasonFor(entry, slot) is not { } reason)
                continue;

            // Reasons rank in their declared order, whichever day they hold on.
            if (mark.Reason <= reason)
                continue;

            var closure = occupancy.ClosureAt(entry, slot);
            mark = new ConflictMark(reason, records.Settings.Text.Explain(reason, closure?.Title));
        }
        return mark;
    }

    private Occupancy<T> OccupancyOn(int day)
    {
        if (byDay.TryGetValue(day, out var known))
            return known;
        if (byDay.Count >= MostDaysKept)
            byDay.Clear();

        var days = new DayRange(day, day);
        return byDay.GetOrAdd(
            day,
            new Occupancy<T>(records.Settings, days, new BusyTimes<T>(records, days))
        );
    }
}
