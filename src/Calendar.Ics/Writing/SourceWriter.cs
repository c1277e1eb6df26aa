using Calendaring.Ics.Reading;
using Calendaring.Ics.Syntax;
using Calendaring.Ics.Values;

namespace Calendaring.Ics.Writing;

/// <summary>Writes the lines that an event was read from.</summary>
internal sealed class SourceWriter(LineWriter lines, UsedZones zones)
{
    /// <summary>Whether its lines about times would mean in the new feed what they did in its own.</summary>
    public bool CanKeepTimes(Origin origin) =>
        !origin.IsMended && ZonesIn(origin).TrueForAll(used => zones.IsFreeFor(used.Id, used.Zone));

    /// <summary>Its DTSTAMP; null if it has none that is valid.</summary>
    public static string? StampOf(Origin origin)
    {
        foreach (var property in origin.Lines.OwnLines)
        {
            if (property.Name == PropertyName.Stamp && IcsTime.Parse(property.Value).HasValue)
                return property.Text.Trim();
        }
        return null;
    }

    public void WriteTimes(Origin origin)
    {
        foreach (var used in ZonesIn(origin))
            zones.UseAs(used.Id, used.Zone, used.Earliest);

        foreach (var property in origin.Lines.OwnLines)
        {
            if (property.Name.IsAboutTimes() && !property.IsBlank)
                lines.Write(property);
        }
    }

    /// <summary>All but its UID, its stamp and its times: unknown properties and alarms too.</summary>
    public void WriteRest(Origin origin)
    {
        foreach (var property in origin.Lines.OwnLines)
        {
            if (
                property.Name is not (PropertyName.Uid or PropertyName.Stamp)
                && !property.Name.IsAboutTimes()
            )
                lines.Write(property);
        }

        foreach (var child in origin.Lines.Children)
            lines.Write(child);
    }

    private static List<UsedZone> ZonesIn(Origin origin)
    {
        var used = new List<UsedZone>();
        foreach (var property in origin.Lines.OwnLines)
        {
            if (
                property.Name.HoldsTimes()
                && property.ParameterText("TZID"u8) is { } id
                && origin.Calendar.Zones.TryGetValue(id, out var zone)
            )
                used.Add(new UsedZone(zone, IcsText.Unescape(id), EarliestIn(property)));
        }
        return used;
    }

    private static long EarliestIn(Property property)
    {
        var earliest = long.MaxValue;
        foreach (var range in property.Value.SplitAny(",/"u8))
        {
            if (IcsTime.Parse(property.Value[range]) is { HasValue: true } time)
                earliest = Math.Min(earliest, time.Ticks);
        }
        return earliest;
    }
}
