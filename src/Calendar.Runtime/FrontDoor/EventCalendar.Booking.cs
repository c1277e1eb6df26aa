using System.Runtime.CompilerServices;
using Calendaring.Events.Busy;
using Calendaring.Shared;
using Calendaring.Time;
using Calendaring.Views.Booking;
using NodaTime.Extensions;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    /// <summary>A month of days with room, and one day's free times, for a visitor.</summary>
    /// <param name="minutes">The elapsed length of a booking, up to 366 days.</param>
    /// <param name="date">
    /// The day to list, or the nearest allowed one. With null, it is that of the first free time in
    /// the next 92 days.
    /// </param>
    /// <param name="options">Null for the defaults.</param>
    [OverloadResolutionPriority(1)]
    public BookingView Booking(int minutes, LocalDate? date = null, BookingOptions? options = null)
    {
        options ??= BookingOptions.Defaults;
        var offer = BookingOffer.Of(Records, Bounds.Argument(minutes), options);
        var allowed = offer.NoRecords.Settings.Allowed.Intersect(
            CalendarMonth.Supported(Settings.Formats.System)
        );
        var day = date is { } given ? Epoch.DayOf(given) : offer.OpeningDay();
        return new BookingView(offer, Math.Clamp(day, allowed.First, allowed.Last));
    }

    /// <inheritdoc cref="Booking(int, LocalDate?, BookingOptions?)"/>
    public BookingView Booking(int minutes, DateOnly? date, BookingOptions? options = null) =>
        Booking(minutes, date?.ToLocalDate(), options);

    /// <summary>
    /// The free time that a visitor chose; null if it has been taken since, or was never on offer.
    /// </summary>
    /// <param name="key">
    /// A <see cref="BookingTime.Key"/>. If it names no slot, the first free one is taken.
    /// </param>
    /// <param name="minutes">The length that was offered.</param>
    /// <param name="options">Those that it was offered with; null for the defaults.</param>
    public FreeTime? FindFreeTime(string key, int minutes, FreeTimeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(key);
        var finder = FinderOf(Bounds.Argument(minutes), options);
        if (FreeTimeKey.Parse(key) is not { } chosen)
            return null;

        var day = Epoch.DayOf(chosen.Start.InZone(Zone).Date);
        return Array.Find(finder.Within(new DayRange(day, day)), chosen.Matches);
    }
}
