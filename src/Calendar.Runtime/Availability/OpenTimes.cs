using System.Collections.Concurrent;
using Calendaring.Time;

namespace Calendaring.Availability;

/// <summary>
/// When each slot is open on some days. A slot's name is empty for no slot. It is safe to share
/// between threads.
/// </summary>
internal sealed class OpenTimes
{
    private readonly AvailabilityRules rules;
    private readonly DateTimeZone zone;
    private readonly Closure[] commonClosures;
    private readonly ILookup<string?, Closure> closuresBySlot;
    private readonly ConcurrentDictionary<ZonedHours, Stretches> openByHours = [];

    /// <param name="rules">The hours and closures.</param>
    /// <param name="zone">The zone that they are read in.</param>
    /// <param name="days">The days.</param>
    /// <param name="zoneOfDays">The zone that those are in.</param>
    public OpenTimes(
        AvailabilityRules rules,
        DateTimeZone zone,
        DayRange days,
        DateTimeZone zoneOfDays
    )
    {
        this.rules = rules;
        this.zone = zone;
        Range = Stretch.Of(days, new ZoneClock(zoneOfDays));

        closuresBySlot = rules
            .Closures.SelectMany(closures => closures.Touching(days, zone))
            .Where(closure => closure.Time.Overlaps(Range))
            .ToLookup(closure => closure.Slot);
        commonClosures = [.. closuresBySlot[null]];
    }

    /// <summary>The whole of the days.</summary>
    public Stretch Range { get; }

    /// <summary>What the opening hours alone leave open.</summary>
    public Stretches HoursOf(string slot)
    {
        if (rules.HoursOf(slot) is not { } hours)
            return Stretches.Union([Range]);
        return openByHours.GetOrAdd(hours, given => given.OpenWithin(Range, zone));
    }

    /// <summary>
    /// The closures of every slot, then the slot's own. They may reach past the days.
    /// </summary>
    public IEnumerable<Closure> ClosuresOf(string slot) =>
        commonClosures.Concat(closuresBySlot[slot]);

    /// <summary>What is within the hours, and not closed.</summary>
    public Stretches Of(string slot) =>
        HoursOf(slot).Without(Stretches.Union(ClosuresOf(slot).Select(closure => closure.Time)));
}
