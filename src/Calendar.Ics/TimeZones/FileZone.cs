using System.Collections.Concurrent;
using Calendaring.Time;
using NodaTime.TimeZones;

namespace Calendaring.Ics.TimeZones;

/// <summary>
/// A zone that a feed defines itself. Its rules are expanded for a year at a time, as they are
/// needed.
/// </summary>
internal sealed class FileZone : DateTimeZone
{
    private const int MaxRules = 100;

    /// <summary>Years here are all of this length, and count from the start of time.</summary>
    private const long Year = 366 * TimeSpan.TicksPerDay;

    /// <summary>How far past the start of the year in question an interval may reach.</summary>
    private const long Horizon = 2 * Year;

    private readonly ObservanceRule[] rules;
    private readonly OffsetChanges listedChanges;
    private readonly ConcurrentDictionary<long, OffsetChanges> ruleChangesByYear = [];

    /// <summary>The offset before the first change.</summary>
    private readonly Offset firstOffset;

    /// <exception cref="FormatException">It has too many rules.</exception>
    public FileZone(string id, Observance[] parts)
        : base(
            id,
            isFixed: false,
            minOffset: parts.Min(part => Offset.Min(part.From, part.To)),
            maxOffset: parts.Max(part => Offset.Max(part.From, part.To))
        )
    {
        rules = [.. parts.Select(part => part.Rule).OfType<ObservanceRule>()];
        if (rules.Length > MaxRules)
        {
            throw new FormatException(
                FormattableString.Invariant($"It has more than the limit of {MaxRules} rules.")
            );
        }

        listedChanges = new OffsetChanges(parts.SelectMany(part => part.ListedChanges));
        firstOffset = parts.MinBy(part => part.Onsets.Min())!.From;
    }

    /// <summary>
    /// An interval with no change in sight ends a year or two on, where the next has the same
    /// offset.
    /// </summary>
    public override ZoneInterval GetZoneInterval(Instant instant)
    {
        var ticks = instant.ToUnixTimeTicks();
        var yearStart = ticks - (ticks - Epoch.MinTicks) % Year;
        var listed = listedChanges.Around(ticks);
        var ruled = ruleChangesByYear.GetOrAdd(yearStart, ExpandRules).Around(ticks);

        var last = Later(listed.Last, ruled.Last);
        var nextOnset = Math.Min(listed.NextOnset, ruled.NextOnset);
        var end = Math.Min(nextOnset, yearStart + Horizon);
        return new ZoneInterval(
            Id,
            start: last is null ? null : Instant.FromUnixTimeTicks(last.Value.Onset),
            end: end > Epoch.MaxTicks ? null : Instant.FromUnixTimeTicks(end),
            wallOffset: last?.Offset ?? firstOffset,
            savings: Offset.Zero
        );
    }

    /// <summary>At one instant, a rule's change wins over a listed one.</summary>
    private static OffsetChange? Later(OffsetChange? listed, OffsetChange? ruled) =>
        ruled is null || listed?.Onset > ruled.Value.Onset ? listed : ruled;

    /// <summary>Rules step on the wall clock, so they are taken well past the horizon.</summary>
    private OffsetChanges ExpandRules(long yearStart)
    {
        var end = yearStart + Horizon + Year;
        return new OffsetChanges(rules.SelectMany(rule => rule.Changes(yearStart, end)));
    }
}
