using System.Collections.Concurrent;
using Calendaring.Time;
using NodaTime.TimeZones;

namespace Calendaring;

/// <summary>
/// A zone that a feed defines itself. Its rules are expanded for a year at a time, as they are
/// needed.
/// </summary>
internal sealed class FileZone : DateTimeZone
{
    private const int MaxRules = 100;
    private const long Year = 366 * TimeSpan.TicksPerDay;

    private readonly Observance[] rules;
    private readonly Changes listed;
    private readonly int firstOffset;
    private readonly ConcurrentDictionary<long, Changes> byYear = [];

    /// <exception cref="FormatException">It has too many rules.</exception>
    public FileZone(string id, Observance[] parts)
        : base(
            id,
            isFixed: false,
            Offset.FromSeconds(parts.Min(part => Math.Min(part.From, part.To))),
            Offset.FromSeconds(parts.Max(part => Math.Max(part.From, part.To)))
        )
    {
        rules = Array.FindAll(parts, part => part.HasRule);
        if (rules.Length > MaxRules)
            throw new FormatException(
                FormattableString.Invariant($"It has more than the limit of {MaxRules} rules.")
            );
        listed = new(parts.SelectMany(part => part.Onsets.Select(onset => (onset, part.To))));
        firstOffset = parts.MinBy(part => part.Onsets.Min())!.From;
    }

    /// <summary>
    /// An interval with no change in sight ends a year or two on, where the next has the same
    /// offset.
    /// </summary>
    public override ZoneInterval GetZoneInterval(Instant instant)
    {
        var ticks = instant.ToUnixTimeTicks();
        var year = (ticks - Epoch.MinTicks) / Year * Year + Epoch.MinTicks;
        var ruled = byYear.GetOrAdd(year, from =>
            new(
                rules.SelectMany(rule =>
                    rule.RuleOnsets(from, from + 3 * Year)
                        .Where(onset => onset <= Epoch.MaxTicks)
                        .Select(onset => (onset, rule.To))
                )
            )
        );
        var (one, other) = (listed.Around(ticks), ruled.Around(ticks));
        var (start, offset) =
            one.Start > other.Start ? (one.Start, one.Offset) : (other.Start, other.Offset);
        var end = Math.Min(Math.Min(one.End, other.End), year + 2 * Year);
        return new(
            Id,
            start == long.MinValue ? null : Instant.FromUnixTimeTicks(start),
            end > Epoch.MaxTicks ? null : Instant.FromUnixTimeTicks(end),
            Offset.FromSeconds(start == long.MinValue ? firstOffset : offset),
            Offset.Zero
        );
    }

    private sealed class Changes
    {
        private readonly long[] onsets;
        private readonly int[] offsets;

        public Changes(IEnumerable<(long Onset, int Offset)> changes)
        {
            var sorted = changes.DistinctBy(change => change.Onset).Order().ToList();
            (onsets, offsets) = (
                [.. sorted.Select(change => change.Onset)],
                [.. sorted.Select(change => change.Offset)]
            );
        }

        public (long Start, int Offset, long End) Around(long ticks)
        {
            var next = onsets.AsSpan().BinarySearch(ticks) is var at && at < 0 ? ~at : at + 1;
            return (
                next > 0 ? onsets[next - 1] : long.MinValue,
                next > 0 ? offsets[next - 1] : 0,
                next < onsets.Length ? onsets[next] : long.MaxValue
            );
        }
    }
}
