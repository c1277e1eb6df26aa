using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model;

/// <summary>Finds the <see cref="ValueKind"/> of a type, and groups the kinds.</summary>
internal static class ValueKinds
{
    public static bool IsDate(this ValueKind kind) =>
        kind is ValueKind.DateOnly or ValueKind.LocalDate;

    /// <summary>Whether it has both a date and a time.</summary>
    public static bool IsTimestamp(this ValueKind kind) =>
        kind
            is ValueKind.DateTime
                or ValueKind.DateTimeOffset
                or ValueKind.LocalDateTime
                or ValueKind.Instant
                or ValueKind.OffsetDateTime
                or ValueKind.ZonedDateTime;

    public static bool IsTimeOfDay(this ValueKind kind) =>
        kind is ValueKind.TimeOnly or ValueKind.LocalTime;

    public static bool IsLength(this ValueKind kind) =>
        kind is ValueKind.TimeSpan or ValueKind.Duration or ValueKind.Period;

    public static bool IsBuiltInNumber(this ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    /// <summary>A nullable type has the kind of the type in it.</summary>
    public static ValueKind Of(ITypeSymbol declared)
    {
        var type = declared.WithoutNullable();
        if (type.TypeKind == TypeKind.Enum)
            return ValueKind.Enum;
        if (OfKnownType(type) is { } kind)
            return kind;
        return IsNumber(type) ? ValueKind.Number : ValueKind.Other;
    }

    private static ValueKind? OfKnownType(ITypeSymbol type)
    {
        if (type.IsIn("System"))
            return OfSystemType(type.Name);
        if (type.IsIn("NodaTime"))
            return OfNodaTimeType(type.Name);
        return type.IsOurs("RepeatRule") ? ValueKind.RepeatRule : null;
    }

    private static ValueKind? OfSystemType(string name) =>
        name switch
        {
            "Boolean" => ValueKind.Boolean,
            "String" => ValueKind.String,
            "Guid" => ValueKind.Guid,
            "DateOnly" => ValueKind.DateOnly,
            "DateTime" => ValueKind.DateTime,
            "DateTimeOffset" => ValueKind.DateTimeOffset,
            "TimeOnly" => ValueKind.TimeOnly,
            "TimeSpan" => ValueKind.TimeSpan,

            // A char implements INumber, but nobody means it as one.
            "Char" => ValueKind.Other,
            _ => null,
        };

    private static ValueKind? OfNodaTimeType(string name) =>
        name switch
        {
            "LocalDate" => ValueKind.LocalDate,
            "LocalDateTime" => ValueKind.LocalDateTime,
            "Instant" => ValueKind.Instant,
            "OffsetDateTime" => ValueKind.OffsetDateTime,
            "ZonedDateTime" => ValueKind.ZonedDateTime,
            "LocalTime" => ValueKind.LocalTime,
            "Duration" => ValueKind.Duration,
            "Period" => ValueKind.Period,
            "DateTimeZone" => ValueKind.DateTimeZone,
            _ => null,
        };

    private static bool IsNumber(ITypeSymbol type)
    {
        if (!type.IsValueType)
            return false;

        if (type.IsBuiltInNumber())
            return true;

        var interfaces = type is ITypeParameterSymbol ? type.Lineage() : type.AllInterfaces;
        return interfaces.Any(IsINumber);
    }

    private static bool IsINumber(ITypeSymbol type) =>
        type.Name == "INumber" && type.NamespaceName() == "System.Numerics";
}
