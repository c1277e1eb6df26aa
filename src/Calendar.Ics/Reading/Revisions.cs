using Calendaring.Time;

namespace Calendaring;

/// <summary>
/// Settles the VEVENTs that share a UID: revisions of one event, and a series with its overrides.
/// </summary>
internal static class Revisions
{
    public static List<IcsEvent> Merge(List<IcsEvent> events)
    {
        var merged = new List<IcsEvent>(events.Count);
        foreach (var group in events.GroupBy(item => (object?)item.Uid ?? new object()))
        {
            foreach (var item in group.Count() == 1 ? group : Merge(group))
                merged.Add(item with { Position = merged.Count });
        }
        return merged;
    }

    /// <summary>
    /// A time that names an occurrence, in the terms of the series. Programs often write it in
    /// another form than the series' start.
    /// </summary>
    public static EventTime StartIn(IcsEvent series, EventTime time)
    {
        if (time.Form == TimeForm.Date)
            return time;
        if (series.Start.Form == TimeForm.Date)
            return EventTime.OfDay(
                Math.Min(
                    Epoch.MaxDay,
                    time.Day
                        + (
                            time.Zone == DateTimeZone.Utc && IcsValues.IsEasternMidnight(time.Ticks)
                                ? 1
                                : 0
                        )
                )
            );
        if (series.Zone is not { } zone)
            return new(TimeForm.WallClock, time.Ticks);
        return new(
            TimeForm.Utc,
            Epoch.Clamp(time.IsInstant ? time.UtcTicks : new ZoneClock(zone).ToUtc(time.Ticks))
        );
    }

    private static IEnumerable<IcsEvent> Merge(IEnumerable<IcsEvent> group)
    {
        // Some feeds give many events one UID. Where nothing says that one replaces another, all
        // stay.
        var masters = Latest(group.Where(item => !item.IsOverride))
            .DistinctBy(item => (item.Start.Ticks, item.Summary))
            .ToList();
        var series = masters.Find(item => item.Rule is not null) ?? masters.FirstOrDefault();
        var overrides = group
            .Where(item => item.IsOverride)
            .GroupBy(item =>
                (series is null ? item.RecurrenceId : StartIn(series, item.RecurrenceId)).UtcTicks
            )
            .Select(revisions => Latest(revisions).Last())
            .ToList();
        return masters
            .Select(item =>
                ReferenceEquals(item, series)
                    ? item with
                    {
                        Excluded =
                        [
                            .. item.Excluded,
                            .. overrides.Select(other => StartIn(item, other.RecurrenceId)),
                        ],
                    }
                    : item
            )
            .Concat(overrides);
    }

    private static IEnumerable<IcsEvent> Latest(IEnumerable<IcsEvent> revisions) =>
        revisions.GroupBy(item => (item.Sequence, item.Stamp)).MaxBy(same => same.Key)
        ?? Enumerable.Empty<IcsEvent>();
}
