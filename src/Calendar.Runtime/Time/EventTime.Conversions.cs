using Calendaring.Time;

namespace Calendaring;

// An edit's times come in the form that the record had, so each of these gives back the member's
// own kind of value.
public readonly partial struct EventTime
{
    /// <summary>False for a date, and for none.</summary>
    public bool HasTimeOfDay => Form > TimeForm.Date;

    /// <summary>The date of <see cref="ToLocalDateTime"/>.</summary>
    public LocalDate ToLocalDate() => ToLocalDateTime().Date;

    /// <summary>The date of <see cref="ToLocalDateTime"/>.</summary>
    public DateOnly ToDateOnly() => ToLocalDate().ToDateOnly();

    /// <summary>The time of day as written.</summary>
    public LocalTime ToLocalTime() => LocalTime.FromTicksSinceMidnight(Epoch.TickOfDay(Ticks));

    /// <summary>The time of day as written.</summary>
    public TimeOnly ToTimeOnly() => new(Epoch.TickOfDay(Ticks));

    /// <summary>
    /// The wall-clock time, in the record's zone if it is an instant that knows one.
    /// </summary>
    public LocalDateTime ToLocalDateTime() =>
        IsInstant && Zone is not null ? ToZonedDateTime().LocalDateTime : Epoch.ToDateTime(Ticks);

    /// <summary>
    /// The time with the kind that it was read with. One that had an offset or a zone is UTC.
    /// </summary>
    public DateTime ToDateTime() =>
        Form switch
        {
            TimeForm.Utc or TimeForm.Offset or TimeForm.Zoned => ToUtcDateTime(),
            TimeForm.MachineLocal => ToUtcDateTime().ToLocalTime(),
            _ => new DateTime(Ticks + Epoch.BclTicks),
        };

    /// <summary>
    /// The instant. A date or a wall-clock time that is not part of an edit is taken as UTC.
    /// </summary>
    public Instant ToInstant() => Instant.FromUnixTimeTicks(UtcTicks);

    /// <summary>The instant, with its offset.</summary>
    public OffsetDateTime ToOffsetDateTime() =>
        ToInstant().WithOffset(Offset.FromSeconds(OffsetSeconds));

    /// <summary>The instant, with its offset.</summary>
    public DateTimeOffset ToDateTimeOffset() => ToOffsetDateTime().ToDateTimeOffset();

    /// <summary>The instant, in its zone or else in UTC.</summary>
    public ZonedDateTime ToZonedDateTime() => ToInstant().InZone(Zone ?? DateTimeZone.Utc);

    /// <summary>Another instant, written the way that this time is.</summary>
    internal EventTime At(long utcTicks, ZoneClock recordClock)
    {
        var hasOtherZone = Form == TimeForm.Zoned && Zone != recordClock.Zone;
        var clock = hasOtherZone ? new ZoneClock(Zone!) : recordClock;
        var offsetSeconds = Form switch
        {
            TimeForm.WallClock or TimeForm.Zoned => clock.OffsetSecondsAt(utcTicks),
            TimeForm.MachineLocal => MachineOffsetSeconds(Instant.FromUnixTimeTicks(utcTicks)),
            _ => OffsetSeconds,
        };
        var wallTicks = utcTicks + offsetSeconds * TimeSpan.TicksPerSecond;
        return new EventTime(Form, wallTicks, offsetSeconds, clock.Zone);
    }

    /// <summary>The same time of day as written, on another date.</summary>
    internal EventTime OnDay(int day)
    {
        var wallTicks = Epoch.Midnight(day) + Epoch.TickOfDay(Ticks);
        return Form switch
        {
            TimeForm.Zoned => Epoch.ToDateTime(wallTicks).InZoneLeniently(Zone!),
            TimeForm.MachineLocal => new DateTime(wallTicks + Epoch.BclTicks, DateTimeKind.Local),
            _ => new EventTime(Form, wallTicks, OffsetSeconds),
        };
    }

    /// <summary>The start of a date as written, in this time's form.</summary>
    internal EventTime AtMidnightOf(int day) =>
        new EventTime(Form, Epoch.Midnight(day), OffsetSeconds, Zone).OnDay(day);

    private DateTime ToUtcDateTime() => new(UtcTicks + Epoch.BclTicks, DateTimeKind.Utc);
}
