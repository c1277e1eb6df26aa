using Calendaring.Availability;
using Calendaring.Events;
using Calendaring.Events.Busy;
using Calendaring.Settings;
using Calendaring.Time;
using NodaTime.Text;

namespace Calendaring.Views.Booking;

/// <summary>
/// The free times of a calendar, on the days of a visitor's zone. A booking view has this in place
/// of the records, so no template can reach them.
/// </summary>
internal sealed class BookingOffer
{
    /// <summary>With no date given, a view opens on the first free time of so many days.</summary>
    public const int OpeningDays = 92;

    private readonly Func<DayRange, FreeTime[]> findWithin;
    private readonly Func<DayRange, FreeTime?> findFirst;

    private BookingOffer(
        CalendarSettings settings,
        BookingOptions options,
        Func<DayRange, FreeTime[]> findWithin,
        Func<DayRange, FreeTime?> findFirst
    )
    {
        this.findWithin = findWithin;
        this.findFirst = findFirst;
        Options = options;

        var zone = options.Zone is { } id ? Zones.Find(id)! : settings.Zone;
        var visitors = settings with
        {
            ViewersZone = zone,
            Allowed = AllowedDays(settings, zone),
            Availability = AvailabilityRules.None,
            PageLink = settings.PageLink ?? DefaultLink,
        };
        NoRecords = new RecordSet<FreeTime>([], new FreeTimeAccessor()).With(visitors);
    }

    public BookingOptions Options { get; }

    /// <summary>An empty calendar with the visitor's settings.</summary>
    public RecordSet<FreeTime> NoRecords { get; }

    public static BookingOffer Of<T>(RecordSet<T> records, int minutes, BookingOptions options)
    {
        var finder = new FreeTimeFinder<T>(records, minutes, options.Times);
        return new BookingOffer(records.Settings, options, finder.Within, finder.First);
    }

    /// <summary>The day of the first free time, or else the first allowed day.</summary>
    public int OpeningDay()
    {
        var firstAllowed = NoRecords.Settings.Allowed.First;
        var first = findFirst(DayRange.From(firstAllowed, OpeningDays).WidenedBy(Zones.SpreadDays));
        return first is null ? firstAllowed : DayOf(first);
    }

    /// <summary>The times on offer, by the visitor's day on which they start.</summary>
    public ILookup<int, FreeTime> On(DayRange days)
    {
        var all = findWithin(days.WidenedBy(Zones.SpreadDays));
        var offered = Options.ShowSlots ? all : all.DistinctBy(time => time.UtcStart);
        return offered.ToLookup(DayOf);
    }

    /// <summary>From today, and as far as the calendar's own allowed dates reach.</summary>
    private static DayRange AllowedDays(CalendarSettings settings, DateTimeZone zone)
    {
        var own = new ZoneClock(settings.Zone);
        var visitors = new ZoneClock(zone);
        var allowed = Stretch.Of(
            settings.Allowed.Intersect(CalendarMonth.Supported(settings.Formats.System)),
            own
        );

        var now = settings.Clock.GetCurrentInstant().ToUnixTimeTicks();
        var first = Epoch.DayOf(visitors.ToWall(Math.Max(now, allowed.Start)));
        var last = Epoch.DayOf(visitors.ToWall(allowed.End - 1));
        return new DayRange(first, Math.Max(first, last));
    }

    private int DayOf(FreeTime time) => Epoch.DayOf(time.Start.WithZone(NoRecords.Zone).Date);

    private string DefaultLink(LocalDate date)
    {
        var link = $"?date={LocalDatePattern.Iso.Format(date)}";
        return Options.Zone is { } zone ? $"{link}&zone={Uri.EscapeDataString(zone)}" : link;
    }

    private sealed class FreeTimeAccessor : EventAccessor<FreeTime>
    {
        public override EventTime GetStart(FreeTime item) => item.Start;
    }
}
