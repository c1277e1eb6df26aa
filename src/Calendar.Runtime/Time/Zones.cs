using Calendaring.Shared;
using NodaTime.TimeZones;

namespace Calendaring.Time;

/// <summary>Finds zones in Noda Time's own database, never in the machine's.</summary>
internal static class Zones
{
    public static IEnumerable<string> Ids =>
        DateTimeZoneProviders.Tzdb.Ids.Concat(TzdbDateTimeZoneSource.Default.WindowsToTzdbIds.Keys);

    public static DateTimeZone? Find(string id) =>
        DateTimeZoneProviders.Tzdb.GetZoneOrNull(id)
        ?? (
            TzdbDateTimeZoneSource.Default.WindowsToTzdbIds.TryGetValue(id, out var iana)
                ? DateTimeZoneProviders.Tzdb.GetZoneOrNull(iana)
                : null
        );

    public static string Unknown(string id) =>
        $"'{id}' is no IANA or Windows time zone id.{Names.DidYouMean(id, Ids)}";
}
