namespace Calendaring.Templates.Output.Values;

/// <summary>Recognizes dates and times of every type that a record may use.</summary>
internal static class TimeValues
{
    /// <summary>A date or a timestamp. For anything else, the result has no value.</summary>
    public static EventTime AsTime(object? value) =>
        value switch
        {
            EventTime time => time,
            LocalDate date => date,
            DateOnly date => date,
            ZonedDateTime time => time,
            DateTime time => time,
            LocalDateTime time => time,
            Instant time => time,
            DateTimeOffset time => time,
            OffsetDateTime time => time,
            _ => default(EventTime),
        };

    /// <summary>A time with no date; null for anything else.</summary>
    public static TimeOnly? AsTimeOfDay(object value) =>
        value is LocalTime time ? time.ToTimeOnly() : value as TimeOnly?;
}
