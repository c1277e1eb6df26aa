using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Templates.Binding.Calls;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>
/// Finds what compiles, but throws whenever it is run with a value. It is only warned of, since the
/// template may never get there.
/// </summary>
internal static class CertainFaults
{
    /// <summary>A decimal has no more decimals than this.</summary>
    private const int MaxPrecision = 28;

    /// <summary>Why the argument makes its call throw; null if it may not.</summary>
    /// <param name="function">Its name in templates, with its group.</param>
    /// <param name="parameter">Its name in C#.</param>
    /// <param name="value">The argument, before conversion.</param>
    /// <param name="given">The types of the arguments so far.</param>
    public static string? OfArgument(
        string function,
        string parameter,
        BoundExpression value,
        ArgumentTypes given
    ) =>
        (function, parameter) switch
        {
            (_, "pattern" or "format") when value is BoundConstant { Value: string pattern } =>
                OfPattern(function, pattern, given),
            ("format_date" or "format_time", "value") => OfFormattedTime(value.Type),
            ("add_days", "date") or ("days_between", _) => OfDate(value.Type),
            ("format_duration", "value") => OfDuration(value),
            ("math.divided_by", "divisor") or ("math.modulo", "with") => OfDivisor(value),
            ("math.round", "precision") => OfPrecision(value),
            _ => null,
        };

    /// <summary>Why the arguments together make their call throw; null if they may not.</summary>
    public static string? OfCall(string function, ArgumentTypes given) =>
        function == "array.sum" ? OfTerms(given.Selected) : null;

    /// <summary>Why dividing by the value throws; null if it may not.</summary>
    public static string? OfDivisor(BoundExpression value) =>
        value is BoundConstant { Value: 0 } ? "it divides by zero" : null;

    private static string? OfPattern(string function, string pattern, ArgumentTypes given) =>
        function switch
        {
            "format_date" or "format_time" => PatternFaults.OfDate(pattern),
            "format_number" or "math.format" => PatternFaults.OfNumber(
                pattern,
                given.Find("value")
            ),
            "format_duration" => PatternFaults.OfDuration(pattern),
            _ => null,
        };

    private static string? OfTerms(TemplateType term) =>
        term.IsNumeric || term.IsDuration ? null : Needs("numbers or durations", term);

    /// <summary>A TimeSpan may be a time of day.</summary>
    private static string? OfFormattedTime(TemplateType type)
    {
        var kind = type.Symbol is null ? ValueKind.Other : ValueKinds.Of(type.Symbol);
        if (kind.IsTimeOfDay() || kind == ValueKind.TimeSpan)
            return null;
        if (kind == ValueKind.Duration)
            return $"{OfDate(type)}. Use format_duration";
        return OfDate(type);
    }

    private static string? OfDate(TemplateType type) =>
        type.IsTime ? null : Needs("a date or a timestamp", type);

    /// <summary>A number may be zero, which is no time.</summary>
    private static string? OfDuration(BoundExpression value)
    {
        var mayBeZero = value.Type.IsNumeric && value is not BoundConstant { Value: not 0 };
        return value.Type.IsDuration || mayBeZero ? null : Needs("a duration", value.Type);
    }

    private static string? OfPrecision(BoundExpression value) =>
        value is BoundConstant { Value: < 0 or > MaxPrecision }
            ? $"it rounds to between 0 and {MaxPrecision} decimals"
            : null;

    private static string? Needs(string wanted, TemplateType given) =>
        MayBeAnything(given) ? null : $"it needs {wanted}, but is given {given.Description}";

    private static bool MayBeAnything(TemplateType type) =>
        type.IsOpen
        || type.Symbol is { TypeKind: TypeKind.TypeParameter }
        || type.Symbol is { SpecialType: SpecialType.System_ValueType }
        || (type.Symbol is { TypeKind: TypeKind.Interface } && !type.IsList);
}
