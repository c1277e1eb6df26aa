using Calendaring.Ics.Syntax;
using Calendaring.Ics.Values;
using Calendaring.Time;

namespace Calendaring.Ics.TimeZones;

/// <summary>Resolves the TZIDs of one VCALENDAR, each once.</summary>
internal sealed class FeedZones
{
    private readonly Dictionary<string, Component> definitions = [];
    private readonly Dictionary<string, Outcome> outcomes = [];
    private readonly FileZoneCache fileZones;

    public FeedZones(Component calendar, FileZoneCache fileZones)
    {
        this.fileZones = fileZones;
        foreach (var definition in calendar.ChildrenNamed("VTIMEZONE"))
        {
            if (definition.ReadProperties().Text("TZID") is { } id)
                definitions[id.Trim().Trim('"')] = definition;
        }
    }

    /// <summary>The clock of the zone that a property names.</summary>
    /// <exception cref="BrokenPropertyException">The zone is unknown or broken.</exception>
    public ZoneClock ClockOf(string id, string propertyName)
    {
        if (!outcomes.TryGetValue(id, out var outcome))
        {
            outcome = Resolve(id);
            outcomes[id] = outcome;
        }
        return outcome.Clock ?? throw new BrokenPropertyException(propertyName, outcome.Fault!);
    }

    private Outcome Resolve(string id)
    {
        try
        {
            if (Find(id) is { } zone)
                return new Outcome(new ZoneClock(zone), Fault: null);

            return Outcome.Failure(
                $"The zone '{IcsText.Excerpt(id)}' is no IANA or Windows id, "
                    + "and the feed has no VTIMEZONE for it."
            );
        }
        catch (FormatException fault)
        {
            return Outcome.Failure(
                $"The feed's VTIMEZONE '{IcsText.Excerpt(id)}' is broken. {fault.Message}"
            );
        }
    }

    private DateTimeZone? Find(string id)
    {
        // A bare word such as "EST" is an IANA id too, but the file's own definition says better
        // what it means.
        var isBareWord = !id.AsSpan().ContainsAny('/', ' ');
        var zone = isBareWord
            ? FindDefined(id) ?? ZoneNames.FindById(id)
            : ZoneNames.FindById(id) ?? FindDefined(id);
        return zone ?? ZoneNames.FindByPath(id) ?? ZoneNames.FindByDisplayName(id);
    }

    private FileZone? FindDefined(string id) =>
        definitions.TryGetValue(id, out var definition) ? fileZones.Read(id, definition) : null;

    /// <summary>A zone's clock, or else why there is none.</summary>
    private readonly record struct Outcome(ZoneClock? Clock, string? Fault)
    {
        public static Outcome Failure(string fault) => new(Clock: null, fault);
    }
}
