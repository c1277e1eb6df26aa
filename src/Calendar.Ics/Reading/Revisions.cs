using System.Runtime.InteropServices;
using Calendaring.Ics.Syntax;

namespace Calendaring.Ics.Reading;

/// <summary>
/// Settles the VEVENTs that share a UID: revisions of one event, and a series with its overrides.
/// </summary>
internal sealed class Revisions(Warnings warnings)
{
    /// <summary>
    /// The events that stand, each with its position. Those of one UID come together, where the
    /// first of them was.
    /// </summary>
    public List<IcsEvent> Merge(List<IcsEvent> events)
    {
        var shared = GroupShared(events);
        var merged = new List<IcsEvent>(events.Count);
        foreach (var item in events)
        {
            if (
                item.Uid is null
                || shared.Count == 0
                || !shared.TryGetValue(item.Uid, out var group)
            )
                merged.Add(item);
            else if (ReferenceEquals(item, group[0]))
                merged.AddRange(AsFamily(Settle(group)));
        }

        foreach (var (position, item) in merged.Index())
            item.Position = position;
        return merged;
    }

    /// <summary>Only the UIDs that several events have, which in most feeds are few.</summary>
    private static Dictionary<string, List<IcsEvent>> GroupShared(List<IcsEvent> events)
    {
        var firsts = new Dictionary<string, IcsEvent>(events.Count);
        var shared = new Dictionary<string, List<IcsEvent>>();
        foreach (var item in events)
        {
            if (item.Uid is null || firsts.TryAdd(item.Uid, item))
                continue;

            ref var group = ref CollectionsMarshal.GetValueRefOrAddDefault(shared, item.Uid, out _);
            group ??= [firsts[item.Uid]];
            group.Add(item);
        }
        return shared;
    }

    private static List<IcsEvent> AsFamily(IEnumerable<IcsEvent> standing)
    {
        var family = new List<IcsEvent>();
        foreach (var item in standing)
            family.Add(item with { Origin = item.Origin with { Family = family } });
        return family;
    }

    /// <summary>
    /// Those with the highest sequence number, and among them the latest stamp. A period gives way
    /// to any real override.
    /// </summary>
    private static IEnumerable<IcsEvent> Latest(IEnumerable<IcsEvent> revisions)
    {
        var ties = revisions.GroupBy(item => (IsReal: !item.IsPeriod, item.Sequence, item.Stamp));
        return ties.MaxBy(tie => tie.Key) ?? Enumerable.Empty<IcsEvent>();
    }

    private List<IcsEvent> Settle(List<IcsEvent> group)
    {
        // Some feeds give many events one UID. Where nothing says that one replaces another, all
        // stay.
        var originals = Latest(group.Where(item => !item.IsOverride))
            .DistinctBy(item => (item.Start.Ticks, item.Summary))
            .Select((item, index) => item with { Namesake = index })
            .ToList();
        var series = originals.Find(item => item.Rule is not null) ?? originals.FirstOrDefault();

        var overrides = group
            .Where(item => item.IsOverride)
            .Select(item => series is { Start.HasValue: true } ? MatchedTo(series, item) : item)
            .GroupBy(item => (item.Replaced.HasValue ? item.Replaced : item.RecurrenceId).UtcTicks)
            .Select(revisions => Latest(revisions).Last())
            .ToList();

        WarnOfReplaced(group, standing: [.. originals, .. overrides]);
        if (series is { Start.HasValue: true })
            originals[series.Namesake] = new Overrides(warnings).Apply(series, overrides);
        return [.. originals, .. overrides];
    }

    private IcsEvent MatchedTo(IcsEvent series, IcsEvent item)
    {
        if (item.IsPeriod)
            return item with { Replaced = item.RecurrenceId };

        var mendedBefore = warnings.MendedCount;
        var line = Properties.Of(item.Origin.Lines).First(PropertyName.RecurrenceId)!.Value;
        var replaced = SeriesStarts.OccurrenceOf(series, item.RecurrenceId, line, warnings);
        var isMended = item.Origin.IsMended || warnings.MendedCount > mendedBefore;
        return item with { Replaced = replaced, Origin = item.Origin with { IsMended = isMended } };
    }

    private void WarnOfReplaced(List<IcsEvent> group, IcsEvent[] standing)
    {
        var replaced = group
            .Select(item => item.Origin.Lines)
            .Except(standing.Select(item => item.Origin.Lines));
        foreach (var lines in replaced)
            warnings.Add(
                lines.Start,
                "The event was skipped, since the feed has the same one or a later revision."
            );
    }
}
