using Calendaring.Events.Repeats;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Events.Index;

/// <summary>Applies the rules of time to one record after another. For one thread.</summary>
internal sealed class RecordReader<T>(EventAccessor<T> accessor, DateTimeZone calendarZone)
{
    private readonly bool exclusiveEnd = accessor.HasExclusiveEnd;
    private readonly bool hasZone = accessor.HasRole(EventRole.Zone);
    private readonly bool hasQuantity = accessor.HasRole(EventRole.Quantity);
    private readonly ZoneClocks clocks = new(calendarZone);
    private Dictionary<string, ZoneClock>? clocksById;
    private Dictionary<string, RepeatRule>? rules;

    public ZoneClock CalendarClock => clocks.Calendar;

    public bool MayRepeat { get; } =
        accessor.HasRole(EventRole.Repeat)
        || accessor.HasRole(EventRole.ExcludedDates)
        || accessor.HasRole(EventRole.AddedDates);

    /// <summary>False for an unscheduled record.</summary>
    /// <exception cref="CalendarDataException">The record is bad.</exception>
    public bool TryRead(T item, int position, out Entry entry)
    {
        if (item is null)
            throw new CalendarDataException(null, position, null, "The record is null.");
        var start = accessor.GetStart(item);
        if (!start.HasValue)
        {
            entry = default;
            return false;
        }

        if (hasQuantity)
            CheckQuantity(item, position);
        var clock =
            hasZone || start.Zone is not null ? ClockOf(item, position, start) : CalendarClock;
        entry =
            start.Form == TimeForm.Date || accessor.IsAllDay(item)
                ? Entry.AllDay(
                    position,
                    new(start.Day, LastDay(item, position, start)),
                    CalendarClock
                )
                : Timed(item, position, start, clock);
        return true;
    }

    /// <summary>The series that a record is; null if it does not repeat.</summary>
    /// <exception cref="CalendarDataException">Its rule is bad.</exception>
    public Series? ReadSeries(T item, in Entry first)
    {
        var (rule, excluded, added) = (
            ReadRule(item, first.Position),
            Times(accessor.GetExcludedDates(item)),
            Times(accessor.GetAddedDates(item))
        );
        if (rule is null && excluded.Length + added.Length == 0)
            return null;
        if (first.IsAllDay && rule?.Parts.Frequency < Frequency.Daily)
            throw Bad(
                item,
                first.Position,
                EventRole.Repeat,
                "FREQ is finer than a day, but the event is all-day."
            );

        var start = accessor.GetStart(item);
        var clock = ClockOf(item, first.Position, start);
        var wall =
            first.IsAllDay ? start.Day * TimeSpan.TicksPerDay
            : start.IsInstant ? clock.ToWall(first.UtcStart)
            : start.Ticks;
        var hasOwnZone =
            start.Zone is not null
            || accessor.GetZone(item) is not null
            || !string.IsNullOrWhiteSpace(accessor.GetZoneId(item));
        return new(
            first,
            wall,
            clock,
            new(
                rule,
                excluded,
                added,
                accessor.GetEnd(item).HasValue ? default : accessor.GetDuration(item),
                hasOwnZone
            )
        );
    }

    /// <summary>The clock that the record's wall-clock times are on.</summary>
    public ZoneClock ClockOf(T item, int position, in EventTime start)
    {
        if (accessor.GetZone(item) is { } zone)
            return clocks.For(zone);
        if (accessor.GetZoneId(item) is not { } id || string.IsNullOrWhiteSpace(id))
            return start.Zone is null ? CalendarClock : clocks.For(start.Zone);
        if (!(clocksById ??= []).TryGetValue(id, out var clock))
            clocksById[id] = clock = clocks.For(
                Zones.Find(id.Trim())
                    ?? throw Bad(item, position, EventRole.Zone, Zones.Unknown(id))
            );
        return clock;
    }

    public CalendarDataException Bad(T item, int position, EventRole role, string cause) =>
        new(accessor.GetId(item), position, accessor.GetMemberName(role), cause);

    private static long ToUtc(in EventTime time, ZoneClock clock) =>
        time.IsInstant ? time.UtcTicks : clock.ToUtc(time.Ticks);

    private static EventTime[] Times(IEnumerable<EventTime>? times) =>
        times is null ? [] : [.. times.Where(time => time.HasValue)];

    private RepeatRule? ReadRule(T item, int position)
    {
        if (accessor.GetRepeat(item) is { } given)
            return given;
        if (accessor.GetRepeatText(item) is not { } text || string.IsNullOrWhiteSpace(text))
            return null;
        try
        {
            return (rules ??= []).TryGetValue(text, out var rule)
                ? rule
                : rules[text] = RepeatRule.Parse(text);
        }
        catch (FormatException fault)
        {
            throw Bad(item, position, EventRole.Repeat, fault.Message);
        }
    }

    private Entry Timed(T item, int position, in EventTime start, ZoneClock clock)
    {
        var from = ToUtc(start, clock);
        var end = accessor.GetEnd(item);
        if (!end.HasValue)
        {
            var length = Length(item, position);
            var afterDays = length.DateParts is null
                ? from
                : clock.ToUtc(length.AddDateParts(Epoch.Clamp(clock.ToWall(from))));
            return Entry.Timed(
                position,
                from,
                afterDays + Math.Min(length.Ticks, Epoch.MaxTicks - afterDays),
                CalendarClock
            );
        }

        // A start in a skipped hour moves forward, and may pass an end that was written after it.
        var until = ToUtc(end, clock);
        if (until < from && (start.IsInstant || end.IsInstant || end.Ticks < start.Ticks))
            throw EndsEarly(item, position, start, end);
        return Entry.Timed(position, from, Math.Max(from, until), CalendarClock);
    }

    private int LastDay(T item, int position, in EventTime start)
    {
        var end = accessor.GetEnd(item);
        if (end.HasValue)
            return end.Day >= start.Day
                ? Math.Max(start.Day, end.Day - (exclusiveEnd ? 1 : 0))
                : throw EndsEarly(item, position, start, end);
        var length = Length(item, position);
        var afterDays = length.AddDateParts(start.Day * TimeSpan.TicksPerDay);
        return Math.Max(
            start.Day,
            Epoch.DayOf(afterDays + Math.Min(length.Ticks, Epoch.MaxTicks - afterDays) - 1)
        );
    }

    private EventLength Length(T item, int position)
    {
        var length = accessor.GetDuration(item);
        return !length.IsGiven || length.IsValid
            ? length
            : throw Bad(
                item,
                position,
                EventRole.Duration,
                "The duration is negative or not a number."
            );
    }

    private void CheckQuantity(T item, int position)
    {
        try
        {
            accessor.GetQuantity(item);
        }
        catch (OverflowException)
        {
            throw Bad(
                item,
                position,
                EventRole.Quantity,
                "The quantity is not a number, or too large for a decimal."
            );
        }
    }

    private CalendarDataException EndsEarly(
        T item,
        int position,
        in EventTime start,
        in EventTime end
    ) => Bad(item, position, EventRole.End, $"The end, {end}, is before the start, {start}.");
}
