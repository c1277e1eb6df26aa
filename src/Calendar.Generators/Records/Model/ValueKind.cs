using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model;

/// <summary>The types that roles tell apart. Those of time are named as the types are.</summary>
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
    Enum,
    Number,
}

internal static class ValueKinds
{
    public static bool IsDate(this ValueKind kind) =>
        kind is ValueKind.DateOnly or ValueKind.LocalDate;

    public static bool IsTimestamp(this ValueKind kind) =>
        kind is >= ValueKind.DateTime and <= ValueKind.ZonedDateTime;

    public static bool IsTimeOfDay(this ValueKind kind) =>
        kind is ValueKind.TimeOnly or ValueKind.LocalTime;

    public static ValueKind Of(ITypeSymbol declared) =>
        declared.WithoutNullable() switch
        {
            { SpecialType: SpecialType.System_Boolean } => ValueKind.Boolean,
            { SpecialType: SpecialType.System_String } => ValueKind.String,
            { SpecialType: SpecialType.System_Char } => ValueKind.Other,
            { TypeKind: TypeKind.Enum } => ValueKind.Enum,
            { Name: "DateOnly" or "DateTime" or "DateTimeOffset" or "TimeOnly" or "TimeSpan" } type
                when type.IsIn("System") => Named(type),
            {
                Name: "LocalDate"
                    or "LocalDateTime"
                    or "Instant"
                    or "OffsetDateTime"
                    or "ZonedDateTime"
                    or "LocalTime"
                    or "Duration"
                    or "Period"
                    or "DateTimeZone"
            } type when type.IsIn("NodaTime") => Named(type),
            { } type when type.IsOurs("RepeatRule") => ValueKind.RepeatRule,
            { IsValueType: true } type when IsNumber(type) => ValueKind.Number,
            _ => ValueKind.Other,
        };

    private static ValueKind Named(ITypeSymbol type) =>
        (ValueKind)Enum.Parse(typeof(ValueKind), type.Name);

    private static bool IsNumber(ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double
        || (type is ITypeParameterSymbol ? type.Lineage() : type.AllInterfaces).Any(candidate =>
            candidate.Name == "INumber" && candidate.NamespaceName() == "System.Numerics"
        );
}
