using System.Text.RegularExpressions;
using Calendaring.Time;

namespace Calendaring;

/// <summary>Resolves the TZIDs of one VCALENDAR.</summary>
internal sealed partial class FeedZones
{
    private static readonly Dictionary<string, string> KnownIds = Zones
        .Ids.Distinct(StringComparer.OrdinalIgnoreCase)
        .ToDictionary(id => id, StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, Component> defined = [];
    private readonly Dictionary<string, (ZoneClock? Clock, string? Fault)> found = [];
    private readonly FeedText text;
    private readonly Dictionary<string, DateTimeZone> shared;

    /// <param name="text">The file.</param>
    /// <param name="calendar">One of its calendars.</param>
    /// <param name="shared">
    /// Zones by their definition. Some files have a calendar for each event, all with the same
    /// zone.
    /// </param>
    public FeedZones(FeedText text, Component calendar, Dictionary<string, DateTimeZone> shared)
    {
        (this.text, this.shared) = (text, shared);
        foreach (var zone in calendar.Children.Where(child => child.Name == "VTIMEZONE"))
        {
            if (new Properties(zone.Lines(text)).Text("TZID") is { } id)
                defined[id.Trim().Trim('"')] = zone;
        }
    }

    public ZoneClock Find(string id, string property)
    {
        if (!found.TryGetValue(id, out var result))
        {
            try
            {
                result = Resolve(id) is { } zone
                    ? (new(zone), null)
                    : (
                        null,
                        $"The zone '{IcsValues.Short(id)}' is no IANA or Windows id, and the feed has no VTIMEZONE for it."
                    );
            }
            catch (FormatException fault)
            {
                result = (
                    null,
                    $"The feed's VTIMEZONE '{IcsValues.Short(id)}' is broken. {fault.Message}"
                );
            }
            found[id] = result;
        }
        return result.Clock ?? throw new BrokenPropertyException(property, result.Fault!);
    }

    private static DateTimeZone? Known(string id) => Zones.Find(KnownIds.GetValueOrDefault(id, id));

    /// <summary>As in "/mozilla.org/20050126_1/Europe/Berlin".</summary>
    private static DateTimeZone? ByPath(string id) =>
        id.Split('/') is { Length: > 2 } parts
            ? Known(string.Join('/', parts[^3..])) ?? Known(string.Join('/', parts[^2..]))
            : null;

    /// <summary>
    /// As in "(UTC+02:00) Athens, Bucharest": the zone of one of the cities, if it has that offset.
    /// </summary>
    private static DateTimeZone? ByCity(string id)
    {
        if (id.Length > 200 || DisplayName().Match(id) is not { Success: true } match)
            return null;
        var offset = IcsValues.Offset(match.Groups[1].Value) ?? 0;
        return match
            .Groups[2]
            .Value.Split(',', StringSplitOptions.TrimEntries)
            .SelectMany(city =>
                DateTimeZoneProviders.Tzdb.Ids.Where(zone =>
                    zone.EndsWith('/' + city.Replace(' ', '_'), StringComparison.OrdinalIgnoreCase)
                )
            )
            .Select(zone => DateTimeZoneProviders.Tzdb[zone])
            .FirstOrDefault(zone =>
                zone.GetZoneInterval(Instant.FromUtc(2026, 1, 15, 0, 0)).StandardOffset.Seconds
                == offset
            );
    }

    [GeneratedRegex(@"^\((?:UTC|GMT)([-+][0-9]{2}:[0-9]{2})?\) *(.+)$")]
    private static partial Regex DisplayName();

    /// <summary>
    /// A bare word such as "EST" is an IANA id too, but the file's own definition says better what
    /// it means.
    /// </summary>
    private DateTimeZone? Resolve(string id) =>
        (id.AsSpan().ContainsAny('/', ' ') ? Known(id) : null)
        ?? Defined(id)
        ?? Known(id)
        ?? ByPath(id)
        ?? ByCity(id);

    private DateTimeZone? Defined(string id)
    {
        if (
            defined
                .GetValueOrDefault(id)
                ?.Children.Where(part => part.Name is "STANDARD" or "DAYLIGHT")
                .Select(part => part.Lines(text))
                .ToList()
            is not [_, ..] parts
        )
            return null;
        var key = string.Join('\n', parts.Select(part => string.Concat(part)).Prepend(id));
        return shared.TryGetValue(key, out var zone)
            ? zone
            : shared[key] = new FileZone(id, [.. parts.Select(part => new Observance(new(part)))]);
    }
}
