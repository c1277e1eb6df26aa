using Calendaring.Shared;
using NodaTime.TimeZones;

namespace Calendaring.Time;

/// <summary>Finds zones in Noda Time's own database, never in the machine's.</summary>
internal static class Zones
{
    /// <summary>
    /// No two zones disagree about the date by more. Their clocks can be 26 hours apart.
    /// </summary>
    public const int SpreadDays = 2;

    /// <summary>Every IANA and Windows id.</summary>
    public static IEnumerable<string> Ids =>
        DateTimeZoneProviders.Tzdb.Ids.Concat(IanaIdsByWindowsId.Keys);

    private static IReadOnlyDictionary<string, string> IanaIdsByWindowsId =>
        TzdbDateTimeZoneSource.Default.WindowsToTzdbIds;

    /// <summary>The zone with an IANA or Windows id; null if there is none.</summary>
    public static DateTimeZone? Find(string id)
    {
        if (DateTimeZoneProviders.Tzdb.GetZoneOrNull(id) is { } zone)
            return zone;

        return IanaIdsByWindowsId.TryGetValue(id, out var ianaId)
            ? DateTimeZoneProviders.Tzdb.GetZoneOrNull(ianaId)
            : null;
    }

    /// <summary>The message for an id that <see cref="Find"/> does not know.</summary>
    public static string Unknown(string id) =>
        $"'{id}' is no IANA or Windows time zone id.{Names.DidYouMean(id, Ids)}";
}
