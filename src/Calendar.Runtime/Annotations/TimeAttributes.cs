using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// When the event starts: a date, a timestamp, or a time of day beside
/// <see cref="EventDateAttribute"/>. A record whose start is null is unscheduled.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventStartAttribute : Attribute
{
    /// <summary>
    /// Reads a start or end <see cref="DateTime"/> of unspecified kind as UTC, as databases return
    /// it, and not as a wall-clock time.
    /// </summary>
    public bool Utc { get; set; }
}

/// <summary>
/// When the event ends. A date is the last day, included; a time is the first moment after the
/// event.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventEndAttribute : Attribute
{
    /// <summary>
    /// Reads an end date as the day after the last. Timed ends are always exclusive.
    /// </summary>
    public bool Exclusive { get; set; }
}

/// <summary>
/// The day of a record whose start and end are times of day. An end before the start is on the next
/// day.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventDateAttribute : Attribute;

/// <summary>
/// How long the event lasts: a TimeSpan, Duration, Period or number of minutes. Where the record
/// has an end too, the end decides.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventDurationAttribute : Attribute;

/// <summary>
/// A bool that makes a record with timestamps all-day. Its dates are then taken as written, in no
/// zone.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventAllDayAttribute : Attribute;

/// <summary>
/// The zone of this record's wall-clock times: an IANA id, a Windows id or a DateTimeZone. Null or
/// empty means the calendar's.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventZoneAttribute : Attribute;
