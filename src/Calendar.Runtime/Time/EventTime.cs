using System.Globalization;
using Calendaring.Time;

namespace Calendaring;

/// <summary>
/// A start or end as a record holds it: a date, a wall-clock time or an instant, to the tick (100
/// ns). <c>default</c> means none. It prints as ISO 8601.
/// </summary>
public readonly partial struct EventTime : ISpanFormattable
{
    internal EventTime(TimeForm form, long ticks, int offsetSeconds = 0, DateTimeZone? zone = null)
    {
        Form = form;
        Ticks = ticks;
        OffsetSeconds = offsetSeconds;
        Zone = zone;
    }

    /// <summary>False for <c>default</c> and for what was converted from null.</summary>
    public bool HasValue => Form != TimeForm.None;

    internal TimeForm Form { get; }

    /// <summary>The date and time as written: wall-clock ticks from the epoch.</summary>
    internal long Ticks { get; }

    /// <summary>How far <see cref="Ticks"/> is ahead of UTC; 0 if that is not known.</summary>
    internal int OffsetSeconds { get; }

    internal DateTimeZone? Zone { get; }

    /// <summary>The date as written, in days from the epoch.</summary>
    internal int Day => Epoch.DayOf(Ticks);

    internal bool IsInstant => Form > TimeForm.WallClock;

    /// <summary>The instant. A time that has no offset is taken as UTC.</summary>
    internal long UtcTicks => Ticks - OffsetSeconds * TimeSpan.TicksPerSecond;

    /// <summary>A whole day.</summary>
    public static implicit operator EventTime(DateOnly? date) =>
        date is { } given ? OfDay(given.DayNumber - Epoch.BclDay) : default;

    /// <summary>A whole day.</summary>
    public static implicit operator EventTime(LocalDate? date) =>
        date is { } given ? OfDay(Epoch.DayOf(given)) : default;

    /// <summary>A wall-clock time if its kind is unspecified, and otherwise an instant.</summary>
    public static implicit operator EventTime(DateTime? time) =>
        time is { } given ? Of(given) : default;

    /// <summary>A wall-clock time.</summary>
    public static implicit operator EventTime(LocalDateTime? time) =>
        time is { } given ? new EventTime(TimeForm.WallClock, Epoch.TicksOf(given)) : default;

    /// <summary>An instant.</summary>
    public static implicit operator EventTime(Instant? time) =>
        time is { } given ? new EventTime(TimeForm.Utc, given.ToUnixTimeTicks()) : default;

    /// <summary>An instant.</summary>
    public static implicit operator EventTime(DateTimeOffset? time)
    {
        if (time is not { } given)
            return default;

        var offsetSeconds = given.TotalOffsetMinutes * Epoch.SecondsPerMinute;
        return new EventTime(TimeForm.Offset, given.Ticks - Epoch.BclTicks, offsetSeconds);
    }

    /// <summary>An instant.</summary>
    public static implicit operator EventTime(OffsetDateTime? time)
    {
        if (time is not { } given)
            return default;

        var wallTicks = Epoch.TicksOf(given.LocalDateTime);
        return new EventTime(TimeForm.Offset, wallTicks, given.Offset.Seconds);
    }

    /// <summary>An instant that knows its zone.</summary>
    public static implicit operator EventTime(ZonedDateTime? time)
    {
        if (time is not { } given)
            return default;

        var wallTicks = Epoch.TicksOf(given.LocalDateTime);
        return new EventTime(TimeForm.Zoned, wallTicks, given.Offset.Seconds, given.Zone);
    }

    /// <summary>An instant, reading a value of unspecified kind as UTC.</summary>
    public static EventTime AssumeUtc(DateTime? time) =>
        time is { Kind: DateTimeKind.Unspecified } given
            ? new EventTime(TimeForm.AssumedUtc, given.Ticks - Epoch.BclTicks)
            : time;

    /// <summary>A wall-clock time on a date; none if either is missing.</summary>
    /// <param name="date">The day. Any time in it is ignored.</param>
    /// <param name="time">The time of day.</param>
    /// <param name="notBefore">A time earlier than this one is on the next day.</param>
    public static EventTime On(EventTime date, TimeOnly? time, TimeOnly? notBefore = null)
    {
        if (!date.HasValue || time is not { } timeOfDay)
            return default;

        var day = timeOfDay < notBefore ? date.Day + 1 : date.Day;
        return new EventTime(TimeForm.WallClock, Epoch.Midnight(day) + timeOfDay.Ticks);
    }

    /// <summary>
    /// ISO 8601 to the second: <c>2026-06-09</c>, or <c>2026-06-09T08:00:00</c> with an offset if
    /// it is an instant.
    /// </summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{this}");

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => ToString();

    bool ISpanFormattable.TryFormat(
        Span<char> destination,
        out int charsWritten,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    )
    {
        var fits = destination.Length >= IsoText.MaxLength;
        charsWritten = fits ? Format(destination) : 0;
        return fits;
    }

    internal static EventTime OfDay(int day) => new(TimeForm.Date, Epoch.Midnight(day));

    /// <summary>
    /// Writes into at least <see cref="IsoText.MaxLength"/> characters, and returns how many it
    /// used.
    /// </summary>
    internal int Format(Span<char> destination) =>
        Form switch
        {
            TimeForm.None => 0,
            TimeForm.Date => IsoText.Date(destination, Day),
            _ => IsoText.Timestamp(destination, Ticks, IsInstant ? OffsetSeconds : null),
        };

    private static EventTime Of(DateTime time)
    {
        var ticks = time.Ticks - Epoch.BclTicks;
        return time.Kind switch
        {
            DateTimeKind.Unspecified => new EventTime(TimeForm.WallClock, ticks),
            DateTimeKind.Utc => new EventTime(TimeForm.Utc, ticks),
            _ => new EventTime(TimeForm.MachineLocal, ticks, MachineOffsetSeconds(time)),
        };
    }

    private static int MachineOffsetSeconds(DateTime time) =>
        (int)TimeZoneInfo.Local.GetUtcOffset(time).TotalSeconds;

    private static int MachineOffsetSeconds(Instant instant) =>
        (int)TimeZoneInfo.Local.GetUtcOffset(instant.ToDateTimeOffset()).TotalSeconds;
}
