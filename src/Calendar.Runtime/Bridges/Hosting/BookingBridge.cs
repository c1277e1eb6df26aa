using Calendaring.Events;
using Calendaring.Events.Busy;
using Calendaring.Time;
using Calendaring.Views.Booking;

namespace Calendaring.Bridges.Hosting;

/// <summary>What a host needs to serve a booking page.</summary>
internal static class BookingBridge
{
    private const int LongestMonthDays = 31;

    /// <summary>The days whose records decide what is free on a page.</summary>
    /// <param name="records">Any calendar with the right settings.</param>
    /// <param name="page">The page, with no records yet.</param>
    /// <param name="minutes">The length of a booking.</param>
    /// <param name="isOpening">
    /// Whether no date was asked for, so that the first free time is sought.
    /// </param>
    public static DayRange DaysToLoad<T>(
        RecordSet<T> records,
        BookingView page,
        int minutes,
        bool isOpening
    )
    {
        var days = page.Range;
        if (isOpening)
        {
            var firstAllowed = page.Settings.Allowed.First;
            var searched = BookingOffer.OpeningDays + Zones.SpreadDays;
            days = DayRange.From(firstAllowed, searched).WidenedBy(LongestMonthDays);
        }
        return Around(days, records, minutes);
    }

    /// <summary>The days whose records decide whether one time is free.</summary>
    public static DayRange DaysToLoad<T>(RecordSet<T> records, Instant start, int minutes)
    {
        var date = start.InZone(records.Zone).Date;
        return Around(DayRange.Of(date, date), records, minutes);
    }

    /// <summary>The start that a key names; null if it is no key.</summary>
    public static Instant? StartOf(string key) => FreeTimeKey.Parse(key)?.Start;

    /// <summary>The label of the slot that a key names; null if the calendar has none such.</summary>
    public static string? SlotLabelOf<T>(RecordSet<T> records, string key) =>
        FreeTimeKey.Parse(key)?.Slot is { } slot && EditBridge.OffersSlot(records, slot)
            ? records.Slots.Find(slot)?.Label
            : null;

    /// <summary>A booking's day, times, slot and zone in words, as a page's visitor has them.</summary>
    public static string Describe(BookingView page, Instant start, int minutes, string? slot)
    {
        var formats = page.Settings.Formats;
        var from = start.InZone(page.Settings.Zone);
        var until = from.PlusMinutes(minutes);
        var lastMinute = until.PlusMinutes(-1);
        var isWithinDay = lastMinute.Date == from.Date && until.TimeOfDay != from.TimeOfDay;
        var times = isWithinDay
            ? $"{DateOf(from)}, {formats.TimeRange(MinuteOf(from), MinuteOf(until))}"
            : $"{DateAndTimeOf(from)} – {DateAndTimeOf(until)}";
        var place = slot is null ? times : $"{times}, {slot}";
        return $"{place}. {page.ZoneText}";

        string DateOf(ZonedDateTime time) => formats.LongDate(Epoch.DayOf(time.Date));

        string DateAndTimeOf(ZonedDateTime time) =>
            $"{DateOf(time)}, {formats.TimeOfDay(MinuteOf(time))}";

        static int MinuteOf(ZonedDateTime time) => Epoch.MinuteOfDay(time.TickOfDay);
    }

    private static DayRange Around<T>(DayRange days, RecordSet<T> records, int minutes)
    {
        var reach = DayRange.ReachOf(minutes + records.Settings.Availability.GapMinutes);
        return days.WidenedBy(Zones.SpreadDays + reach);
    }
}
