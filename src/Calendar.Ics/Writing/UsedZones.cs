using System.Globalization;
using Calendaring.Ics.Values;

namespace Calendaring.Ics.Writing;

/// <summary>Keeps track of the zones that a feed's times are written in, and names them.</summary>
internal sealed class UsedZones
{
    private readonly OrderedDictionary<DateTimeZone, UsedZone> zones = [];

    /// <summary>In the order of their first use.</summary>
    public IEnumerable<UsedZone> All => zones.Values;

    /// <summary>Notes that a time is written in a zone, and returns the zone's TZID.</summary>
    public string Use(DateTimeZone zone, long wallTicks)
    {
        if (!zones.TryGetValue(zone, out var used))
            used = new UsedZone(zone, NewId(zone), wallTicks);

        zones[zone] = used with { Earliest = Math.Min(used.Earliest, wallTicks) };
        return used.Id;
    }

    private string NewId(DateTimeZone zone)
    {
        // A parameter has no escapes, so it can hold neither a quote nor a backslash.
        var id = IcsText.Printable(zone.Id).Replace('"', '\'').Replace('\\', '-').Trim();

        // Zones that feeds defined themselves may share a name.
        var isTaken = All.Any(other => other.Id == id);
        return isTaken
            ? string.Create(CultureInfo.InvariantCulture, $"{id} {zones.Count + 1}")
            : id;
    }
}
