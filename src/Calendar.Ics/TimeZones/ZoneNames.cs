using System.Text.RegularExpressions;
using Calendaring.Ics.Values;
using Calendaring.Time;

namespace Calendaring.Ics.TimeZones;

/// <summary>Finds zones in the database by the names that feeds give them.</summary>
internal static partial class ZoneNames
{
    private const int MaxDisplayNameLength = 200;

    /// <summary>A fixed day to compare offsets on, so that a feed always reads the same.</summary>
    private static readonly Instant ReferenceDay = Instant.FromUtc(2026, 1, 15, 0, 0);

    private static readonly Dictionary<string, string> IdsInAnyCase = Zones
        .Ids.Distinct(StringComparer.OrdinalIgnoreCase)
        .ToDictionary(id => id, StringComparer.OrdinalIgnoreCase);

    /// <summary>By an IANA or Windows id, in any case.</summary>
    public static DateTimeZone? FindById(string id) =>
        Zones.Find(IdsInAnyCase.GetValueOrDefault(id, id));

    /// <summary>
    /// By a path that ends in an id of three parts or two, as in
    /// "/mozilla.org/20050126_1/Europe/Berlin".
    /// </summary>
    public static DateTimeZone? FindByPath(string path)
    {
        if (path.Split('/') is not [.., var first, var second, var third])
            return null;

        return FindById($"{first}/{second}/{third}") ?? FindById($"{second}/{third}");
    }

    /// <summary>
    /// By a name such as "(UTC+02:00) Athens, Bucharest": the zone of one of the cities, if it has
    /// that standard offset.
    /// </summary>
    public static DateTimeZone? FindByDisplayName(string name)
    {
        if (name.Length > MaxDisplayNameLength)
            return null;
        var match = DisplayName().Match(name);
        if (!match.Success)
            return null;

        var offset = IcsOffset.Parse(match.Groups["offset"].Value) ?? Offset.Zero;
        var cities = match.Groups["cities"].Value.Split(',', StringSplitOptions.TrimEntries);
        return cities
            .SelectMany(ZonesOfCity)
            .FirstOrDefault(zone => zone.GetZoneInterval(ReferenceDay).StandardOffset == offset);
    }

    private static IEnumerable<DateTimeZone> ZonesOfCity(string city)
    {
        var database = DateTimeZoneProviders.Tzdb;
        var ending = '/' + city.Replace(' ', '_');
        return database
            .Ids.Where(id => id.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            .Select(id => database[id]);
    }

    [GeneratedRegex(@"^\((?:UTC|GMT)(?<offset>[-+][0-9]{2}:[0-9]{2})?\) *(?<cities>.+)$")]
    private static partial Regex DisplayName();
}
