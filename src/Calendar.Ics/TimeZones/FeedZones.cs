using Calendaring.Ics.Syntax;
using Calendaring.Ics.Values;
using Calendaring.Time;

namespace Calendaring.Ics.TimeZones;

/// <summary>Resolves the TZIDs of one VCALENDAR, each once.</summary>
internal sealed class FeedZones
{
    private readonly Dictionary<string, Component> definitions = new(
        StringComparer.OrdinalIgnoreCase
    );
    private readonly Dictionary<string, Outcome> outcomes = [];
    private readonly FileZoneCache fileZones;
    private readonly Warnings warnings;

    // Nearly every time has the zone of the one before, and then needs no string.
    private byte[] lastId = [];
    private Outcome lastOutcome;

    public FeedZones(Component calendar, FileZoneCache fileZones, Warnings warnings)
    {
        this.fileZones = fileZones;
        this.warnings = warnings;
        foreach (var definition in calendar.ChildrenNamed("VTIMEZONE"))
        {
            if (Properties.Of(definition).Text(PropertyName.ZoneId) is { } id)
                definitions[id.Trim().Trim('"')] = definition;
        }
    }

    /// <summary>The zone of each TZID that has been resolved, as it is written.</summary>
    public Dictionary<string, DateTimeZone> Resolved { get; } = [];

    /// <summary>The clock of a property's TZID; null if it has none, or one that is unknown.</summary>
    /// <exception cref="BrokenPropertyException">The feed's definition of it is broken.</exception>
    public ZoneClock? ClockOf(Property property)
    {
        var written = property.Parameters.Find("TZID"u8);
        if (written.IsEmpty)
            return null;

        if (!written.SequenceEqual(lastId))
        {
            var id = property.ParameterText("TZID"u8)!;
            if (!outcomes.TryGetValue(id, out lastOutcome))
                outcomes[id] = lastOutcome = Resolve(id, property);
            lastId = written.ToArray();
        }
        return lastOutcome.Fault is { } fault
            ? throw new BrokenPropertyException(property, fault)
            : lastOutcome.Clock;
    }

    private Outcome Resolve(string written, Property firstUse)
    {
        var id = IcsText.Unescape(written);
        var quoted = IcsText.Excerpt(id);
        DateTimeZone? zone = null;
        string? fault = null;
        try
        {
            zone = FindExactly(id);
        }
        catch (FormatException broken)
        {
            fault = $"The feed's VTIMEZONE '{quoted}' is broken. {broken.Message}";
        }

        if (zone is null)
        {
            zone = Guess(id);
            if (zone is not null)
                warnings.Add(
                    firstUse,
                    $"{fault} The zone '{quoted}' was taken to be {zone.Id}, here and wherever else it stands.".TrimStart()
                );
            else if (fault is null)
                warnings.Add(
                    firstUse,
                    $"The zone '{quoted}' is unknown, so all times in it are read in the calendar's."
                );
        }

        if (zone is null)
            return new Outcome(Clock: null, fault);

        Resolved[written] = zone;
        return new Outcome(new ZoneClock(zone), Fault: null);
    }

    private DateTimeZone? FindExactly(string id)
    {
        // A bare word such as "EST" is an IANA id too, but the file's own definition says better
        // what it means.
        var isBareWord = !id.AsSpan().ContainsAny('/', ' ');
        return isBareWord
            ? FindDefined(id) ?? ZoneNames.FindById(id)
            : ZoneNames.FindById(id) ?? FindDefined(id);
    }

    private DateTimeZone? Guess(string id)
    {
        var location = definitions.TryGetValue(id, out var definition)
            ? Properties.Of(definition).Text(PropertyName.ZoneLocation)
            : null;
        return ZoneNames.Guess(id) ?? ZoneNames.FindById(location?.Trim() ?? "");
    }

    private FileZone? FindDefined(string id) =>
        definitions.TryGetValue(id, out var definition) ? fileZones.Read(id, definition) : null;

    /// <summary>A zone's clock, or why it is broken. An unknown zone has neither.</summary>
    private readonly record struct Outcome(ZoneClock? Clock, string? Fault);
}
