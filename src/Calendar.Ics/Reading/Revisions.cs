namespace Calendaring.Ics.Reading;

/// <summary>
/// Settles the VEVENTs that share a UID: revisions of one event, and a series with its overrides.
/// </summary>
internal static class Revisions
{
    /// <summary>
    /// The events that stand, each with its position. Those of one UID come together, where the
    /// first of them was.
    /// </summary>
    public static List<IcsEvent> Merge(List<IcsEvent> events)
    {
        var merged = new List<IcsEvent>(events.Count);
        foreach (var group in events.GroupBy(IdentityOf))
        {
            var standing = group.Count() == 1 ? group : Settle(group);
            foreach (var item in standing)
                merged.Add(item with { Position = merged.Count });
        }
        return merged;
    }

    /// <summary>An event with no UID is like no other.</summary>
    private static object IdentityOf(IcsEvent item) => item.Uid ?? new object();

    private static IEnumerable<IcsEvent> Settle(IEnumerable<IcsEvent> group)
    {
        // Some feeds give many events one UID. Where nothing says that one replaces another, all
        // stay.
        var originals = Latest(group.Where(item => !item.IsOverride))
            .DistinctBy(item => (item.Start.Ticks, item.Summary))
            .ToList();
        var series = originals.Find(item => item.Rule is not null) ?? originals.FirstOrDefault();

        var overrides = group
            .Where(item => item.IsOverride)
            .GroupBy(item => ReplacedStart(item, series).UtcTicks)
            .Select(revisions => Latest(revisions).Last())
            .ToList();

        return originals
            .Select(item => ReferenceEquals(item, series) ? Excluding(item, overrides) : item)
            .Concat(overrides);
    }

    /// <summary>Those with the highest sequence number, and among them the latest stamp.</summary>
    private static IEnumerable<IcsEvent> Latest(IEnumerable<IcsEvent> revisions)
    {
        var latest = revisions.GroupBy(item => (item.Sequence, item.Stamp)).MaxBy(tie => tie.Key);
        return latest ?? Enumerable.Empty<IcsEvent>();
    }

    /// <summary>The start of the occurrence that an override replaces.</summary>
    private static EventTime ReplacedStart(IcsEvent item, IcsEvent? series) =>
        series is null ? item.RecurrenceId : SeriesStarts.InTermsOf(series, item.RecurrenceId);

    private static IcsEvent Excluding(IcsEvent series, List<IcsEvent> overrides)
    {
        var replaced = overrides.Select(item => ReplacedStart(item, series));
        return series with { Excluded = [.. series.Excluded, .. replaced] };
    }
}
