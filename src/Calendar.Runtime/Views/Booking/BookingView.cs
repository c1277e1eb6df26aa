using Calendaring.Events;
using Calendaring.Time;
using Calendaring.Views.Booking;
using static NodaTime.NodaConstants;

namespace Calendaring;

/// <summary>
/// A month that marks the days with room, and the free times of one of them. It holds nothing of
/// any record or closure, so it is fit for a public page.
/// </summary>
public sealed class BookingView : MonthPage<FreeTime, BookingView>
{
    private readonly BookingOffer offer;

    internal BookingView(BookingOffer offer, int wantedDay)
        : base(
            offer.NoRecords,
            CalendarMonth.Containing(offer.NoRecords.Settings.Formats.System, wantedDay),
            forceSixRows: false
        )
    {
        this.offer = offer;
        var timesByDay = offer.On(Range);
        var laterDays = new DayRange(wantedDay, Range.Last).Days;
        ChosenNumber = laterDays.FirstOrDefault(timesByDay.Contains, wantedDay);

        Days = [.. Cells.Days.Select(day => new BookingDay(this, day, timesByDay.Contains(day)))];
        Weeks = [.. Days.Chunk(DaysPerWeek)];
        ChosenDay = Days[ChosenNumber - Cells.First];
        Times = [.. timesByDay[ChosenNumber].Select(time => new BookingTime(this, time))];
    }

    /// <summary>The options that it was made with.</summary>
    public BookingOptions Options => offer.Options;

    /// <summary>Every cell, row by row. Those of other months are empty.</summary>
    public IReadOnlyList<BookingDay> Days { get; }

    /// <summary>The cells in rows.</summary>
    public IReadOnlyList<IReadOnlyList<BookingDay>> Weeks { get; }

    /// <summary>
    /// The day whose times are listed: the one asked for, or the month's next that has room.
    /// </summary>
    public BookingDay ChosenDay { get; }

    /// <summary>The free times that start on that day: by start, then by slot.</summary>
    public IReadOnlyList<BookingTime> Times { get; }

    /// <summary>Says which zone the times are in.</summary>
    public string ZoneText => Settings.ZoneNote;

    internal int ChosenNumber { get; }

    private protected override BookingView At(RecordSet<FreeTime> records, DayRange page) =>
        new(offer, page.First);
}
