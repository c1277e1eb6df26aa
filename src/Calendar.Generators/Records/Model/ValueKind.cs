namespace Calendaring.Generators.Records.Model;

/// <summary>
/// The types that roles tell apart. Generated code spells conversions with these names, as in
/// <c>edit.Start.ToDateOnly()</c>.
/// </summary>
internal enum ValueKind
{
    Other,
    DateOnly,
    LocalDate,
    DateTime,
    DateTimeOffset,
    LocalDateTime,
    Instant,
    OffsetDateTime,
    ZonedDateTime,
    TimeOnly,
    LocalTime,
    TimeSpan,
    Duration,
    Period,
    DateTimeZone,
    RepeatRule,
    Boolean,
    String,
    Guid,
    Enum,
    Number,
}
