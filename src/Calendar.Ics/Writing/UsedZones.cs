using Calendaring.Ics.Values;
using static System.FormattableString;

namespace Calendaring.Ics.Writing;

/// <summary>Keeps track of the zones that a feed's times are written in, and names them.</summary>
internal sealed class UsedZones
{
    private readonly OrderedDictionary<string, UsedZone> byId = [];
    private readonly Dictionary<DateTimeZone, string> ownIds = [];

    /// <summary>In the order of their first use.</summary>
    public IEnumerable<UsedZone> All => byId.Values;

    /// <summary>Notes that a time is written in a zone, and returns the zone's TZID.</summary>
    public string Use(DateTimeZone zone, long wallTicks)
    {
        if (!ownIds.TryGetValue(zone, out var id))
            ownIds[zone] = id = NewId(zone);

        UseAs(id, zone, wallTicks);
        return id;
    }

    /// <summary>Whether a TZID can stand for a zone. Different feeds may mean different zones by one.</summary>
    public bool IsFreeFor(string id, DateTimeZone zone) =>
        !byId.TryGetValue(id, out var used) || used.Zone.Equals(zone);

    /// <summary>Notes that a time is written with a TZID that is free for its zone.</summary>
    public void UseAs(string id, DateTimeZone zone, long wallTicks)
    {
        var earliest = byId.TryGetValue(id, out var used)
            ? Math.Min(used.Earliest, wallTicks)
            : wallTicks;
        byId[id] = new UsedZone(zone, id, earliest);
    }

    private string NewId(DateTimeZone zone)
    {
        // A parameter has no escapes, so it can hold neither a quote nor a backslash.
        var plain = IcsText.Printable(zone.Id).Replace('"', '\'').Replace('\\', '-').Trim();
        var id = plain;
        for (var number = 2; !IsFreeFor(id, zone); number++)
            id = Invariant($"{plain} {number}");
        return id;
    }
}
