using Calendaring.Time;

namespace Calendaring.Events.Repeats;

/// <summary>
/// The starts that a series leaves out, and those that it has besides its rule's.
/// </summary>
internal readonly struct SeriesExceptions
{
    private readonly HashSet<long>? excludedStarts;

    /// <summary>Days on the series' wall clock. All that start on one are left out.</summary>
    private readonly HashSet<int>? excludedDays;

    public SeriesExceptions(SeriesSource source, SeriesOrigin origin, ZoneClock clock)
    {
        foreach (var time in source.Excluded)
        {
            if (time.HasTimeOfDay && !origin.IsAllDay)
            {
                excludedStarts ??= [];
                excludedStarts.Add(origin.StartOf(time, clock));
            }
            else
            {
                excludedDays ??= [];
                excludedDays.Add(time.Day);
            }
        }

        Added = SortedStarts(source.Added, origin, clock);
    }

    /// <summary>The added starts, rising.</summary>
    public long[] Added { get; }

    public bool Excludes(long start, SeriesOrigin origin, ZoneClock clock)
    {
        if (excludedStarts is not null && excludedStarts.Contains(start))
            return true;

        return excludedDays is not null
            && excludedDays.Contains(Epoch.DayOf(origin.ToWall(start, clock)));
    }

    public ReadOnlySpan<long> AddedWithin(StartRange range)
    {
        var found = Added.AsSpan().BinarySearch(range.Earliest - 1);
        var first = found < 0 ? ~found : found;
        while (first < Added.Length && Added[first] < range.Earliest)
            first++;

        var end = first;
        while (end < Added.Length && Added[end] <= range.Latest)
            end++;

        return Added.AsSpan(first..end);
    }

    private static long[] SortedStarts(EventTime[] times, SeriesOrigin origin, ZoneClock clock)
    {
        if (times.Length == 0)
            return [];

        var starts = new long[times.Length];
        for (var i = 0; i < times.Length; i++)
            starts[i] = origin.StartOf(times[i], clock);

        Array.Sort(starts);
        return starts;
    }
}
