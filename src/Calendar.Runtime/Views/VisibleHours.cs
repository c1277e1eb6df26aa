using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Time;
using static NodaTime.NodaConstants;

namespace Calendaring.Views;

/// <summary>
/// The part of each day that a view shows, in wall-clock minutes from that day's midnight. Minutes
/// over 1440 are in the night after it, and a time in those hours belongs to the day before.
/// </summary>
/// <param name="FirstMinute">The first minute that is shown.</param>
/// <param name="LastMinute">Where the hours end. This minute itself is not shown.</param>
internal readonly record struct VisibleHours(int FirstMinute, int LastMinute)
{
    public static VisibleHours WholeDay => new(0, MinutesPerDay);

    /// <summary>The number of minutes.</summary>
    public int Length => LastMinute - FirstMinute;

    public bool IsWholeDay => Length == MinutesPerDay;

    public bool RunsPastMidnight => LastMinute > MinutesPerDay;

    /// <summary>The minute of the day at which one day's column gives way to the next.</summary>
    public int TurnMinute => Math.Max(0, LastMinute - MinutesPerDay);

    /// <summary>Checks the options, which cannot check each other as they are set.</summary>
    public static VisibleHours Between(int firstHour, int lastHour, int hoursPastMidnight)
    {
        if (firstHour >= lastHour)
        {
            throw new ArgumentException(
                $"FirstHour, {firstHour}, must be before LastHour, {lastHour}."
            );
        }

        if (hoursPastMidnight > 0 && lastHour != HoursPerDay)
        {
            throw new ArgumentException(
                $"With HoursPastMidnight, the hours cannot end at LastHour, {lastHour}. Leave it out."
            );
        }

        if (hoursPastMidnight > firstHour)
        {
            throw new ArgumentException(
                $"HoursPastMidnight, {hoursPastMidnight}, must be at most FirstHour, {firstHour}, "
                    + "or some hours would be shown twice."
            );
        }

        var endHour = lastHour + hoursPastMidnight;
        return new VisibleHours(firstHour * MinutesPerHour, endHour * MinutesPerHour);
    }

    /// <summary>Where now lies in a day's hours; null if it lies outside them.</summary>
    public int? NowOn(int day, CalendarView view)
    {
        var minuteOfDay = view.Now.Hour * MinutesPerHour + view.Now.Minute;
        var minute = (view.TodayNumber - day) * (long)MinutesPerDay + minuteOfDay;
        return minute >= FirstMinute && minute < LastMinute ? (int)minute : null;
    }

    /// <summary>The dates that the hours of some days lie on.</summary>
    public DayRange DatesOf(DayRange days) =>
        RunsPastMidnight ? new DayRange(days.First, days.Last + 1) : days;

    /// <summary>The days that an event belongs to.</summary>
    public DayRange DaysOf(in Entry entry) =>
        RunsPastMidnight && !entry.IsAllDay ? NightsOf(entry) : entry.Days;

    /// <summary>The events that belong to any of some days, in display order.</summary>
    public Occurrence<T>[] EventsOn<T>(RecordSet<T> records, DayRange days)
    {
        var hours = this;
        return Array.FindAll(records.Touching(DatesOf(days)), BelongsToDays);

        bool BelongsToDays(Occurrence<T> occurrence)
        {
            var own = hours.DaysOf(occurrence.Entry);
            return own.First <= days.Last && own.Last >= days.First;
        }
    }

    /// <summary>Adds up those of the events whose first day is one of some days.</summary>
    public Totals TotalsOn<T>(IEnumerable<Occurrence<T>> events, DayRange days)
    {
        if (!RunsPastMidnight)
            return Totals.Of(events, days);

        var hours = this;
        var starting = events.Where(found => days.Contains(hours.DaysOf(found.Entry).First));
        return Totals.Of(starting, DatesOf(days));
    }

    private DayRange NightsOf(in Entry entry)
    {
        var startsBeforeTurn = Epoch.MinuteOfDay(entry.WallStart) < TurnMinute;
        var ticksIntoLastDate = entry.WallEnd - Epoch.Midnight(entry.Days.Last);
        var endsByTurn = ticksIntoLastDate <= TurnMinute * TicksPerMinute;

        var first = startsBeforeTurn ? entry.Days.First - 1 : entry.Days.First;
        var last = endsByTurn ? entry.Days.Last - 1 : entry.Days.Last;
        return new DayRange(first, Math.Max(first, last));
    }
}
