using System.Text.RegularExpressions;
using Calendaring.Ics.Values;
using Calendaring.Time;

namespace Calendaring.Ics.TimeZones;

/// <summary>Finds zones in the database by the names that feeds give them.</summary>
internal static partial class ZoneNames
{
    private const int MaxNameLength = 200;
    private const string OffsetPattern =
        "(?<sign>[-+]) ?(?<hours>[0-9]{1,2}?)(?:[:.]?(?<minutes>[0-9]{2}))?";

    // Fixed days to compare offsets on, so that a feed always reads the same.
    private static readonly Instant January = Instant.FromUtc(2026, 1, 15, 0, 0);
    private static readonly Instant July = Instant.FromUtc(2026, 7, 15, 0, 0);

    private static readonly Dictionary<string, string> IdsInAnyCase = Zones
        .Ids.Distinct(StringComparer.OrdinalIgnoreCase)
        .ToDictionary(id => id, StringComparer.OrdinalIgnoreCase);

    /// <summary>Such as "New York". The zones under "Etc" are no places.</summary>
    private static readonly ILookup<string, string> IdsByCity = DateTimeZoneProviders
        .Tzdb.Ids.Where(id => id.Contains('/') && !id.StartsWith("Etc/", StringComparison.Ordinal))
        .ToLookup(id => id.Split('/')[^1].Replace('_', ' '), StringComparer.OrdinalIgnoreCase);

    /// <summary>By an IANA or Windows id, in any case.</summary>
    public static DateTimeZone? FindById(string id) =>
        Zones.Find(IdsInAnyCase.GetValueOrDefault(id, id));

    /// <summary>By any other name that can mean only one zone; null for the rest.</summary>
    public static DateTimeZone? Guess(string name)
    {
        if (name.Length > MaxNameLength)
            return null;

        name = name.Trim().Trim('"', '\'');
        var unnumbered = Numbering().Replace(name, "");
        return FindByOffset(name)
            ?? FindByPath(name)
            ?? FindByWords(name)
            ?? FindByPath(unnumbered)
            ?? FindByWords(unnumbered);
    }

    /// <summary>Such as "GMT+0200", "UTC-5" or "+05:30". Its clocks never change.</summary>
    private static DateTimeZone? FindByOffset(string name) =>
        BareOffset().Match(name) is { Success: true } match && OffsetIn(match) is { } offset
            ? DateTimeZone.ForOffset(offset)
            : null;

    /// <summary>By an id at the end of a path, as in "/mozilla.org/20050126_1/Europe/Berlin".</summary>
    private static DateTimeZone? FindByPath(string path)
    {
        var parts = path.Replace(' ', '_').Split('/', StringSplitOptions.RemoveEmptyEntries);
        var endings = Enumerable
            .Range(0, parts.Length)
            .Select(skipped => string.Join('/', parts[skipped..]));

        // A last part alone may be any word, and only UTC is sure to be meant.
        return endings
            .Where(id => id.Contains('/') || id.Equals("UTC", StringComparison.OrdinalIgnoreCase))
            .Select(FindById)
            .FirstOrDefault(zone => zone is not null);
    }

    /// <summary>
    /// By a name such as "(UTC+02:00) Athens, Bucharest" or "Eastern Time". With an offset, the zone
    /// must have it. With none, all the places must keep the same time.
    /// </summary>
    private static DateTimeZone? FindByWords(string name)
    {
        var match = DisplayName().Match(name);
        var words = match.Success ? match.Groups["words"].Value : name;
        var zones = ZonesNamed(words.Trim()).ToList();
        if (!match.Success)
            return zones.TrueForAll(zone => KeepsTimeWith(zone, zones[0]))
                ? zones.FirstOrDefault()
                : null;

        var offset = match.Groups["sign"].Success ? OffsetIn(match) : Offset.Zero;
        return zones.Find(zone => zone.GetUtcOffset(January) == offset)
            ?? zones.Find(zone => zone.GetUtcOffset(July) == offset);
    }

    private static IEnumerable<DateTimeZone> ZonesNamed(string words)
    {
        var standard = SummerWord().Replace(words, "Standard");
        string[] asIds =
        [
            words,
            standard,
            words.Replace('-', '/'),
            words.Replace(" Time", " Standard Time"),
        ];
        var region = RegionNames.IdOf(standard) ?? asIds.FirstOrDefault(IdsInAnyCase.ContainsKey);
        var ids = region is null
            ? words
                .Split([',', ':', ';', '/'], StringSplitOptions.TrimEntries)
                .SelectMany(city => IdsByCity[city])
            : [region];
        return ids.Select(FindById).OfType<DateTimeZone>();
    }

    private static bool KeepsTimeWith(DateTimeZone one, DateTimeZone other) =>
        one.GetUtcOffset(January) == other.GetUtcOffset(January)
        && one.GetUtcOffset(July) == other.GetUtcOffset(July);

    private static Offset? OffsetIn(Match match) =>
        IcsOffset.Parse(
            $"{match.Groups["sign"]}{match.NumberOrZero("hours"):00}{match.NumberOrZero("minutes"):00}"
        );

    [GeneratedRegex(
        $@"^\(?(?:UTC|GMT)? ?{OffsetPattern}\)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex BareOffset();

    [GeneratedRegex($@"^\((?:UTC|GMT) ?(?:{OffsetPattern})?\)(?<words>.+)$")]
    private static partial Regex DisplayName();

    /// <summary>What programs add to tell copies of a zone apart: " 1", "_2", " (3)" or "-(Standard)".</summary>
    [GeneratedRegex(
        @"(?<=[A-Za-z)])(?:[ _]*[0-9]{1,3}| ?\([0-9]{1,3}\)|-\((?:Standard|Daylight)\))$"
    )]
    private static partial Regex Numbering();

    [GeneratedRegex(@"\b(?:Daylight Savings?|Daylight|Summer)\b")]
    private static partial Regex SummerWord();
}
