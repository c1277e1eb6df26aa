namespace Calendaring;

internal static class DayBuckets
{
    /// <summary>For each of the days, the events that touch it, in their given order.</summary>
    public static Occurrence<T>[][] Split<T>(Occurrence<T>[] events, DayRange days)
    {
        var counts = new int[days.Count];
        foreach (var occurrence in events)
        {
            var touched = occurrence.Entry.Days.Intersect(days);
            for (var day = touched.First; day <= touched.Last; day++)
                counts[day - days.First]++;
        }

        var buckets = Array.ConvertAll(counts, count => count == 0 ? [] : new Occurrence<T>[count]);
        Array.Clear(counts);
        foreach (var occurrence in events)
        {
            var touched = occurrence.Entry.Days.Intersect(days);
            for (var index = touched.First - days.First; index <= touched.Last - days.First; index++)
                buckets[index][counts[index]++] = occurrence;
        }
        return buckets;
    }
}
