using Calendaring.Ics.Syntax;

namespace Calendaring.Ics.TimeZones;

/// <summary>
/// Makes one zone of all the VTIMEZONEs in a file that say the same. Some files have a calendar for
/// each event, and repeat the zone in each.
/// </summary>
internal sealed class FileZoneCache
{
    private readonly Dictionary<string, FileZone> zonesByDefinition = [];

    /// <summary>The zone that a VTIMEZONE defines; null if it has no parts.</summary>
    /// <exception cref="FormatException">It is broken.</exception>
    public FileZone? Read(string id, Component definition)
    {
        var parts = definition
            .Children.Where(part => part.Name is "STANDARD" or "DAYLIGHT")
            .Select(Properties.Of)
            .ToList();
        if (parts.Count == 0)
            return null;

        var key = KeyOf(id, parts);
        if (!zonesByDefinition.TryGetValue(key, out var zone))
        {
            var observances = parts.Select(Observance.Read);
            zone = new FileZone(id, [.. observances]);
            zonesByDefinition[key] = zone;
        }
        return zone;
    }

    /// <summary>The id and the parts, with a blank line between each two.</summary>
    private static string KeyOf(string id, List<Properties> parts)
    {
        var paragraphs = parts.Select(part => string.Join('\n', part.InOrder.ToArray()));
        return string.Join("\n\n", paragraphs.Prepend(id));
    }
}
