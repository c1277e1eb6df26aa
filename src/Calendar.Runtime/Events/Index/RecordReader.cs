using Calendaring.Events.Repeats;
using Calendaring.Settings;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Events.Index;

/// <summary>Applies the rules of time to one record after another. For one thread.</summary>
internal sealed class RecordReader<T>(EventAccessor<T> accessor, CalendarSettings settings)
{
    private readonly bool hasExclusiveEnd = accessor.HasExclusiveEnd;
    private readonly bool hasZone = accessor.HasRole(EventRole.Zone);
    private readonly bool hasQuantity = accessor.HasRole(EventRole.Quantity);
    private readonly ZoneClocks clocks = new(settings.Zone);

    // Many records name the same zone or have the same rule, so each text is read once.
    private Dictionary<string, ZoneClock>? clocksById;
    private Dictionary<string, RepeatRule>? rulesByText;

    /// <summary>The clock that the calendar is shown on.</summary>
    public ZoneClock CalendarClock => clocks.Calendar;

    /// <summary>The clock of the records that name no zone.</summary>
    private ZoneClock HomeClock => field ??= clocks.For(settings.HomeZone);

    /// <summary>False if no record can be a series.</summary>
    public bool MayRepeat { get; } = accessor.MayRepeat;

    /// <summary>Finds where a record lies. False for an unscheduled one.</summary>
    /// <exception cref="CalendarDataException">The record is bad.</exception>
    public bool TryRead(T item, int position, out Entry entry)
    {
        if (item is null)
            throw new CalendarDataException(
                id: null,
                position,
                member: null,
                "The record is null."
            );

        var start = accessor.GetStart(item);
        if (!start.HasValue)
        {
            entry = default;
            return false;
        }

        if (hasQuantity)
            CheckQuantity(item, position);

        var mayHaveOwnZone = hasZone || start.Zone is not null;
        var clock = mayHaveOwnZone ? ClockOf(item, position, start) : HomeClock;
        if (start.Form == TimeForm.Date || accessor.IsAllDay(item))
        {
            var days = new DayRange(start.Day, ReadLastDay(item, position, start));
            entry = Entry.AllDay(position, days, CalendarClock);
        }
        else
        {
            var utcStart = ToUtc(start, clock);
            var utcEnd = ReadUtcEnd(item, position, start, utcStart, clock);
            entry = Entry.Timed(position, utcStart, utcEnd, CalendarClock);
        }

        return true;
    }

    /// <summary>The series that a record is; null if it does not repeat.</summary>
    /// <exception cref="CalendarDataException">Its rule is bad.</exception>
    public Series? ReadSeries(T item, in Entry first)
    {
        var rule = ReadRule(item, first.Position);
        var excluded = WithValues(accessor.GetExcludedDates(item));
        var added = WithValues(accessor.GetAddedDates(item));
        if (rule is null && excluded.Length == 0 && added.Length == 0)
            return null;

        if (first.IsAllDay && rule?.Parts.Frequency < Frequency.Daily)
        {
            const string Cause = "FREQ is finer than a day, but the event is all-day.";
            throw Bad(item, first.Position, EventRole.Repeat, Cause);
        }

        var start = accessor.GetStart(item);
        var clock = ClockOf(item, first.Position, start);
        var hasOwnZone = start.Zone is not null || NamesZone(item);
        var nominalLength = accessor.GetEnd(item).HasValue ? default : accessor.GetDuration(item);
        var source = new SeriesSource(rule, excluded, added, nominalLength, hasOwnZone);
        return new Series(first, WallStartOf(first, start, clock), clock, source);
    }

    /// <summary>The clock that the record's wall-clock times are on.</summary>
    /// <exception cref="CalendarDataException">The record names an unknown zone.</exception>
    public ZoneClock ClockOf(T item, int position, in EventTime start)
    {
        if (accessor.GetZone(item) is { } zone)
            return clocks.For(zone);

        var id = accessor.GetZoneId(item);
        if (!string.IsNullOrWhiteSpace(id))
            return ClockById(item, position, id);

        return start.Zone is null ? HomeClock : clocks.For(start.Zone);
    }

    /// <summary>The exception for a record whose member in some role is at fault.</summary>
    public CalendarDataException Bad(T item, int position, EventRole role, string cause) =>
        new(accessor.GetId(item), position, accessor.For(item).GetMemberName(role), cause);

    private static long ToUtc(in EventTime time, ZoneClock clock) =>
        time.IsInstant ? time.UtcTicks : clock.ToUtc(time.Ticks);

    /// <summary>A wall-clock start stays as written, even in an hour that is skipped.</summary>
    private static long WallStartOf(in Entry first, in EventTime start, ZoneClock clock)
    {
        if (first.IsAllDay)
            return Epoch.Midnight(start.Day);

        return start.IsInstant ? clock.ToWall(first.UtcStart) : start.Ticks;
    }

    private static EventTime[] WithValues(IEnumerable<EventTime>? times) =>
        times is null ? [] : [.. times.Where(time => time.HasValue)];

    private bool NamesZone(T item) =>
        accessor.GetZone(item) is not null || !string.IsNullOrWhiteSpace(accessor.GetZoneId(item));

    private ZoneClock ClockById(T item, int position, string id)
    {
        clocksById ??= [];
        if (clocksById.TryGetValue(id, out var clock))
            return clock;

        if (Zones.Find(id.Trim()) is not { } zone)
            throw Bad(item, position, EventRole.Zone, Zones.Unknown(id));

        clock = clocks.For(zone);
        clocksById.Add(id, clock);
        return clock;
    }

    private RepeatRule? ReadRule(T item, int position)
    {
        if (accessor.GetRepeat(item) is { } given)
            return given;

        var text = accessor.GetRepeatText(item);
        if (string.IsNullOrWhiteSpace(text))
            return null;

        rulesByText ??= [];
        if (rulesByText.TryGetValue(text, out var rule))
            return rule;

        try
        {
            rule = RepeatRule.Parse(text);
        }
        catch (FormatException fault)
        {
            throw Bad(item, position, EventRole.Repeat, fault.Message);
        }

        rulesByText.Add(text, rule);
        return rule;
    }

    /// <summary>The first instant after a timed record, by its end or else its duration.</summary>
    private long ReadUtcEnd(
        T item,
        int position,
        in EventTime start,
        long utcStart,
        ZoneClock clock
    )
    {
        var end = accessor.GetEnd(item);
        if (!end.HasValue)
            return AddLength(utcStart, ReadLength(item, position), clock);

        var utcEnd = ToUtc(end, clock);
        if (utcEnd >= utcStart)
            return utcEnd;

        // A start in a skipped hour moves forward, and may pass an end that was written after it.
        var isWrittenInOrder = !start.IsInstant && !end.IsInstant && end.Ticks >= start.Ticks;
        if (!isWrittenInOrder)
            throw EndsEarly(item, position, start, end);

        return utcStart;
    }

    /// <summary>The date parts follow the wall clock, and the rest is elapsed time.</summary>
    private static long AddLength(long utcTicks, in EventLength length, ZoneClock clock)
    {
        if (length.DateParts is not null)
        {
            var wallTicks = Epoch.Clamp(clock.ToWall(utcTicks));
            utcTicks = clock.ToUtc(length.AddDateParts(wallTicks));
        }

        return length.AddElapsedPart(utcTicks);
    }

    /// <summary>The last day of an all-day record, which always has at least its first.</summary>
    private int ReadLastDay(T item, int position, in EventTime start)
    {
        var end = accessor.GetEnd(item);
        if (!end.HasValue)
        {
            var length = ReadLength(item, position);
            var afterDateParts = length.AddDateParts(Epoch.Midnight(start.Day));
            var lastTick = length.AddElapsedPart(afterDateParts) - 1;
            return Math.Max(start.Day, Epoch.DayOf(lastTick));
        }

        if (end.Day < start.Day)
            throw EndsEarly(item, position, start, end);

        var isExclusive = hasExclusiveEnd && accessor.For(item).HasExclusiveEnd;
        return isExclusive ? Math.Max(start.Day, end.Day - 1) : end.Day;
    }

    private EventLength ReadLength(T item, int position)
    {
        var length = accessor.GetDuration(item);
        if (length.IsGiven && !length.IsValid)
        {
            const string Cause = "The duration is negative or not a number.";
            throw Bad(item, position, EventRole.Duration, Cause);
        }

        return length;
    }

    private void CheckQuantity(T item, int position)
    {
        try
        {
            accessor.GetQuantity(item);
        }
        catch (OverflowException)
        {
            const string Cause = "The quantity is not a number, or too large for a decimal.";
            throw Bad(item, position, EventRole.Quantity, Cause);
        }
    }

    private CalendarDataException EndsEarly(
        T item,
        int position,
        in EventTime start,
        in EventTime end
    ) => Bad(item, position, EventRole.End, $"The end, {end}, is before the start, {start}.");
}
