using Calendaring.Events;
using Calendaring.Time;
using NodaTime.Text;

namespace Calendaring.Editing;

/// <summary>Finds an occurrence again by its key: an id, "@", and a date or an instant.</summary>
internal static class OccurrenceKeys
{
    public static Occurrence<T>? Find<T>(RecordSet<T> records, string key)
    {
        // An id may have an "@" of its own.
        var separator = key.LastIndexOf('@');
        var id = key[..Math.Max(0, separator)];
        var start = key[(separator + 1)..];

        if (LocalDatePattern.Iso.Parse(start).TryGetValue(default, out var date))
        {
            var candidates = records.StartingOn(Epoch.DayOf(date));
            return Array.Find(candidates, found => found.IsAllDay && found.Id == id);
        }

        var isTime = OffsetDateTimePattern
            .GeneralIso.Parse(start)
            .TryGetValue(default, out var time);
        var isSupported = time.Year is > 1 and < 9999;
        return isTime && isSupported ? FindTimed(records, id, time.ToInstant()) : null;
    }

    /// <summary>A key has no fractions of a second.</summary>
    private static Occurrence<T>? FindTimed<T>(RecordSet<T> records, string id, Instant start)
    {
        var candidates = records.StartingOn(Epoch.DayOf(start.InZone(records.Zone).Date));
        return Array.Find(candidates, IsMeant);

        bool IsMeant(Occurrence<T> found) =>
            !found.IsAllDay
            && found.Id == id
            && found.Start.ToInstant().ToUnixTimeSeconds() == start.ToUnixTimeSeconds();
    }
}
