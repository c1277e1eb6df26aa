using Calendaring.Events;
using Calendaring.Time;

namespace Calendaring.Views.Kpi;

/// <summary>Picks the events that a KPI month counts.</summary>
internal static class KpiEvents
{
    /// <summary>The events that start on some days, by the day that they start on.</summary>
    public static ILookup<int, Occurrence<T>> ByFirstDay<T>(
        RecordSet<T> records,
        DayRange days,
        KpiOptions options
    )
    {
        var touching = records.Touching(days);
        var events = touching.Where(occurrence => days.Contains(occurrence.Entry.Days.First));
        if (options.DistinctIds)
            events = OfFirstRecordWithEachId(events);
        return events.ToLookup(occurrence => occurrence.Entry.Days.First);
    }

    /// <summary>It picks records, not occurrences, so that a series keeps all of its own.</summary>
    private static IEnumerable<Occurrence<T>> OfFirstRecordWithEachId<T>(
        IEnumerable<Occurrence<T>> events
    )
    {
        var firstPositions = events
            .GroupBy(occurrence => occurrence.Id)
            .Select(sameId => sameId.Min(occurrence => occurrence.Entry.Position))
            .ToHashSet();
        return events.Where(occurrence => firstPositions.Contains(occurrence.Entry.Position));
    }
}
