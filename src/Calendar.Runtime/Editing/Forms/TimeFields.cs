using Calendaring.Settings;
using Calendaring.Time;
using NodaTime.Text;

namespace Calendaring.Editing.Forms;

/// <summary>
/// Shows and reads dates and times as a browser's fields have them, to the minute.
/// </summary>
internal static class TimeFields
{
    public const string DateKind = "date";
    public const string TimeKind = "time";
    public const string TimestampKind = "datetime-local";

    private static readonly LocalTimePattern Minutes = LocalTimePattern.CreateWithInvariantCulture(
        "HH':'mm"
    );

    private static readonly Dictionary<Type, string> Kinds = new()
    {
        [typeof(DateOnly)] = DateKind,
        [typeof(LocalDate)] = DateKind,
        [typeof(TimeOnly)] = TimeKind,
        [typeof(LocalTime)] = TimeKind,
        [typeof(DateTime)] = TimestampKind,
        [typeof(DateTimeOffset)] = TimestampKind,
        [typeof(LocalDateTime)] = TimestampKind,
        [typeof(Instant)] = TimestampKind,
        [typeof(OffsetDateTime)] = TimestampKind,
        [typeof(ZonedDateTime)] = TimestampKind,
    };

    /// <summary>The type of input for a type of value; null if it is no date or time.</summary>
    public static string? KindOf(Type type) => Kinds.GetValueOrDefault(type);

    public static string ShowDate(int day) => EventTime.OfDay(day).ToString();

    public static string ShowTime(long wallTicks) =>
        Minutes.Format(LocalTime.FromTicksSinceMidnight(Epoch.TickOfDay(wallTicks)));

    /// <summary>Null for anything but a date that views cover.</summary>
    public static int? ReadDate(string text)
    {
        if (!LocalDatePattern.Iso.Parse(text).TryGetValue(default, out var date))
            return null;

        var day = Epoch.DayOf(date);
        return CalendarMonth.Supported(CalendarSystem.Iso).Contains(day) ? day : null;
    }

    /// <summary>The ticks from midnight; null for anything but hours and minutes.</summary>
    public static long? ReadTime(string text) =>
        Minutes.Parse(text).TryGetValue(default, out var time) ? time.TickOfDay : null;

    /// <summary>
    /// A timestamp is shown in the calendar's zone. A blank record's has no text.
    /// </summary>
    public static string Show(object value, CalendarSettings settings)
    {
        if (value is TimeOnly or LocalTime)
            return ShowTime(value is TimeOnly time ? time.Ticks : ((LocalTime)value).TickOfDay);

        var written = ToEventTime(value);
        if (!CalendarMonth.Supported(CalendarSystem.Iso).Contains(written.Day))
            return "";
        if (!written.HasTimeOfDay)
            return ShowDate(written.Day);

        var home = new ZoneClock(settings.HomeZone);
        var utc = written.IsInstant ? written.UtcTicks : home.ToUtc(written.Ticks);
        var wall = new ZoneClock(settings.Zone).ToWall(utc);
        return $"{ShowDate(Epoch.DayOf(wall))}T{ShowTime(wall)}";
    }

    /// <summary>Null if it cannot be read, or the clocks skip it.</summary>
    /// <param name="text">What was typed.</param>
    /// <param name="type">The member's type.</param>
    /// <param name="old">The member's value, whose kind a DateTime keeps.</param>
    /// <param name="settings">The calendar's settings.</param>
    public static object? Read(string text, Type type, object? old, CalendarSettings settings)
    {
        var time = KindOf(type) switch
        {
            DateKind => ReadDate(text) is { } day ? EventTime.OfDay(day) : default,
            TimeKind => ReadTime(text) is { } ticks ? new(TimeForm.WallClock, ticks) : default,
            _ => ReadTimestamp(text, old, settings),
        };
        return time.HasValue ? As(type, time) : null;
    }

    private static EventTime ReadTimestamp(string text, object? old, CalendarSettings settings)
    {
        if (text.Split('T') is not [var date, var time])
            return default;
        if (ReadDate(date) is not { } day || ReadTime(time) is not { } ticks)
            return default;

        var shown = new ZoneClock(settings.Zone);
        var wall = Epoch.Midnight(day) + ticks;
        var utc = shown.ToUtc(wall);
        if (shown.ToWall(utc) != wall)
            return default;

        var form = old is DateTime kept ? kept : new EventTime(TimeForm.WallClock, wall);
        return form.At(utc, new ZoneClock(settings.HomeZone));
    }

    private static EventTime ToEventTime(object value) =>
        value switch
        {
            DateOnly date => date,
            LocalDate date => date,
            DateTime time => time,
            DateTimeOffset time => time,
            LocalDateTime time => time,
            Instant time => time,
            OffsetDateTime time => time,
            _ => (EventTime)(ZonedDateTime)value,
        };

    private static object As(Type type, EventTime time) =>
        type.Name switch
        {
            nameof(DateOnly) => time.ToDateOnly(),
            nameof(LocalDate) => time.ToLocalDate(),
            nameof(TimeOnly) => time.ToTimeOnly(),
            nameof(LocalTime) => time.ToLocalTime(),
            nameof(DateTime) => time.ToDateTime(),
            nameof(DateTimeOffset) => time.ToDateTimeOffset(),
            nameof(LocalDateTime) => time.ToLocalDateTime(),
            nameof(Instant) => time.ToInstant(),
            nameof(OffsetDateTime) => time.ToOffsetDateTime(),
            _ => (object)time.ToZonedDateTime(),
        };
}
