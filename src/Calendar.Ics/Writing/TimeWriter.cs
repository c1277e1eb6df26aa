using System.Globalization;
using Calendaring.Bridges.Feeds;
using Calendaring.Time;

namespace Calendaring;

/// <summary>
/// Writes when an event is: a single one in UTC, and a series in its own zone, which the rule
/// needs.
/// </summary>
internal sealed class TimeWriter(LineWriter lines)
{
    private const long Day = TimeSpan.TicksPerDay;

    /// <summary>
    /// The zones written so far, each with its TZID and the earliest instant that it is needed for.
    /// </summary>
    public OrderedDictionary<DateTimeZone, (string Id, long Earliest)> Zones { get; } = [];

    public void Write<T>(FeedEvent<T> entry)
    {
        var series = entry.Series;
        var clock = new ZoneClock(series?.Zone ?? DateTimeZone.Utc);
        if (entry.First.IsAllDay)
        {
            WriteStart("DTSTART", entry.Days.First * Day, clock, isDate: true);
            if (entry.Days.Last < Epoch.MaxDay)
                WriteStart("DTEND", (entry.Days.Last + 1L) * Day, clock, isDate: true);
            else
                lines.Raw(
                    "DURATION",
                    string.Create(CultureInfo.InvariantCulture, $"P{entry.Days.Count}D")
                );
        }
        else
        {
            WriteWall("DTSTART", series?.WallStart ?? entry.Start, clock);
            WriteLength(entry, series, clock);
        }
        if (series is not null)
            WriteRepeats(series, clock);
    }

    private void WriteLength<T>(FeedEvent<T> entry, FeedSeries? series, ZoneClock clock)
    {
        var nominal = series?.NominalLength ?? default;
        var (days, ticks) = nominal.DateParts is { } parts
            ? (parts.Weeks * 7L + parts.Days, nominal.Ticks)
            : (0, entry.End - entry.Start);
        var seconds = ticks / TimeSpan.TicksPerSecond;

        // Where the clocks change during it, or it lies in a repeated hour, readers would disagree
        // about the length from two wall-clock times.
        if (
            days > 0
            || clock.ToWall(entry.End) - (series?.WallStart ?? entry.Start) != ticks
            || clock.ToUtc(clock.ToWall(entry.End)) != entry.End
            || clock.ToUtc(clock.ToWall(entry.Start)) != entry.Start
        )
            lines.Raw(
                "DURATION",
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"P{(days > 0 ? $"{days}D" : "")}T{seconds / 3600}H{seconds / 60 % 60}M{seconds % 60}S"
                )
            );
        else if (seconds > 0)
            WriteWall("DTEND", clock.ToWall(entry.End), clock);
    }

    private void WriteRepeats(FeedSeries series, ZoneClock clock)
    {
        var isDate = series.IsAllDay;
        var first = series.FirstStart;
        var added = new SortedSet<long>(series.AddedStarts(clock));
        var excluded = new SortedSet<long>(series.ExcludedStarts(clock));

        // DTSTART cannot name the second of two equal clock times, and some readers drop it from a
        // series with no rule.
        var written = isDate ? first : clock.ToUtc(series.WallStart);
        if (written != first || (!series.HasRule && added.Count > 0))
            added.Add(first);
        if (written != first && !StartsOn(Epoch.DayOf(series.WallStart)).Contains(written))
            excluded.Add(written);

        // An excluded date has to be written as the starts on it.
        foreach (var day in series.ExcludedDays())
            excluded.UnionWith(StartsOn(day));

        lines.Raw("RRULE", series.StandardRule(clock)?.ToString());
        foreach (var start in added)
            WriteStart("RDATE", start, clock, isDate);
        foreach (var start in excluded)
            WriteStart("EXDATE", start, clock, isDate);

        IEnumerable<long> StartsOn(int day)
        {
            List<long> starts = [first, .. added.GetViewBetween((day - 2) * Day, (day + 2) * Day)];
            starts.AddRange(series.RuleStarts((day - 1) * Day, (day + 1) * Day, clock));
            return starts.Where(start => Epoch.DayOf(clock.ToWall(start)) == day);
        }
    }

    private void WriteStart(string name, long start, ZoneClock clock, bool isDate)
    {
        if (isDate)
            lines.Raw($"{name};VALUE=DATE", IcsValues.Format(start, isDate: true));
        else if (clock.ToUtc(clock.ToWall(start)) == start)
            WriteWall(name, clock.ToWall(start), clock);
        else
            lines.Raw(name, IcsValues.Format(start) + "Z");
    }

    private void WriteWall(string name, long wall, ZoneClock clock)
    {
        if (clock.Zone is { MinOffset.Seconds: 0, MaxOffset.Seconds: 0 })
        {
            lines.Raw(name, IcsValues.Format(wall) + "Z");
            return;
        }
        var (id, earliest) = Zones.TryGetValue(clock.Zone, out var known)
            ? known
            : (NewId(clock.Zone), wall);
        Zones[clock.Zone] = (id, Math.Min(earliest, wall));
        lines.Raw(
            id.AsSpan().ContainsAny(":;,") ? $"{name};TZID=\"{id}\"" : $"{name};TZID={id}",
            IcsValues.Format(wall)
        );
    }

    /// <summary>Zones that feeds defined themselves may share a name.</summary>
    private string NewId(DateTimeZone zone)
    {
        var id = IcsValues.Printable(zone.Id).Replace('"', '\'').Replace('\\', '-').Trim();
        return Zones.Values.Any(other => other.Id == id)
            ? string.Create(CultureInfo.InvariantCulture, $"{id} {Zones.Count + 1}")
            : id;
    }
}
