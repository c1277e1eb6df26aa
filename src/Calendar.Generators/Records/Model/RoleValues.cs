namespace Calendaring.Generators.Records.Model;

/// <summary>The types that fit each <see cref="RoleValue"/>, as a test and in words.</summary>
internal static class RoleValues
{
    /// <param name="value">What the role takes.</param>
    /// <param name="kind">
    /// The member's kind of type; for a list of dates, that of its items.
    /// </param>
    public static bool Accepts(this RoleValue value, ValueKind kind) =>
        value switch
        {
            RoleValue.Time => kind.IsDate() || kind.IsTimestamp() || kind.IsTimeOfDay(),
            RoleValue.Date => kind.IsDate() || kind is ValueKind.DateTime,
            RoleValue.Length => kind.IsLength() || kind is ValueKind.Number,
            RoleValue.Flag => kind is ValueKind.Boolean,
            RoleValue.Zone => kind is ValueKind.String or ValueKind.DateTimeZone,
            RoleValue.Rule => kind is ValueKind.String or ValueKind.RepeatRule,
            RoleValue.DateList => kind.IsDate() || kind.IsTimestamp(),
            RoleValue.Text or RoleValue.Input => true,
            RoleValue.Color => kind is ValueKind.String,
            RoleValue.Category => kind
                is ValueKind.Enum
                    or ValueKind.String
                    or ValueKind.Number
                    or ValueKind.Guid,
            RoleValue.Number => kind is ValueKind.Number,
            _ => throw new ArgumentOutOfRangeException(nameof(value)),
        };

    /// <summary>The words after "Use" in the diagnostic for a type that does not fit.</summary>
    public static string AcceptedTypes(this RoleValue value) =>
        value switch
        {
            RoleValue.Time => "DateOnly, DateTime, DateTimeOffset, LocalDate, LocalDateTime, "
                + "Instant, OffsetDateTime or ZonedDateTime, "
                + "or TimeOnly or LocalTime beside an [EventDate]",
            RoleValue.Date => "DateOnly, LocalDate or DateTime",
            RoleValue.Length => "TimeSpan, Duration, Period or a number of minutes",
            RoleValue.Flag => "bool",
            RoleValue.Zone => "a string with an IANA or Windows id, or DateTimeZone",
            RoleValue.Rule => "a string with an RFC 5545 rule, or RepeatRule",
            RoleValue.DateList => "a list of the start's type, or of DateOnly or LocalDate",
            RoleValue.Text => "a string or another printable type",
            RoleValue.Color => "a string with a CSS colour",
            RoleValue.Category => "an enum, a string, a number or a Guid, or a type that wraps one",
            RoleValue.Number => "a number type, such as int, double or decimal",
            RoleValue.Input => "a string, bool, number, enum, Guid, Uri, date, time of day, "
                + "timestamp or DateTimeZone, or name a member inside it by a path in Fields",
            _ => throw new ArgumentOutOfRangeException(nameof(value)),
        };
}
