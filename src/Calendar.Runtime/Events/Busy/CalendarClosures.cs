using Calendaring.Availability;
using Calendaring.Time;

namespace Calendaring.Events.Busy;

/// <summary>The events of one calendar, as closures of another.</summary>
/// <param name="source">The calendar that has them.</param>
/// <param name="bySlot">Whether each closes only its own slot.</param>
internal sealed class CalendarClosures<T>(RecordSet<T> source, bool bySlot) : IClosures
{
    /// <summary>What a feed calls an event that was called off.</summary>
    private const string CancelledStatus = "Cancelled";

    /// <summary>
    /// The source in the zone that was last asked for, so that it is read only once.
    /// </summary>
    private RecordSet<T>? zoned;

    public IEnumerable<Closure> Touching(DayRange days, DateTimeZone zone)
    {
        var records = InZone(zone);
        var clock = new ZoneClock(zone);
        foreach (var found in records.Touching(days.WidenedBy(Zones.SpreadDays)))
        {
            // Holidays are often marked as not busy, and close all the same.
            if (!found.IsBusy && found.Status?.Name == CancelledStatus)
                continue;

            var entry = found.Entry;
            var time = entry.IsAllDay ? Stretch.Of(entry.Days, clock) : entry.Time;
            yield return new Closure(time, bySlot ? found.Slot?.Name ?? "" : null, found.Title);
        }
    }

    /// <summary>A source that was given no zone of its own takes the closed calendar's.</summary>
    private RecordSet<T> InZone(DateTimeZone zone)
    {
        if (source.Settings.HomeZone != DateTimeZone.Utc)
            return source;

        var records = zoned;
        if (records is null || records.Settings.HomeZone != zone)
        {
            records = source.With(source.Settings with { HomeZone = zone });
            zoned = records;
        }
        return records;
    }
}
