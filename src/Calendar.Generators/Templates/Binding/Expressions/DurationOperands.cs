using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Binding.Expressions;

/// <summary>What the compiler can tell of the runtime's rules for durations.</summary>
internal static class DurationOperands
{
    /// <summary>Whether the two may turn out to be durations, or one of them zero.</summary>
    public static bool MayBe(BoundExpression left, BoundExpression right) =>
        (MayBeDuration(left) && MayBeOperand(right))
        || (MayBeDuration(right) && MayBeOperand(left));

    /// <summary>Whether one may be a timestamp, and the other is one or may be.</summary>
    public static bool MayBeTimestamps(TemplateType left, TemplateType right) =>
        (left.MayBeTimestamp && (right.MayBeTimestamp || right.IsOpen))
        || (left.IsOpen && right.MayBeTimestamp);

    /// <summary>Whether it is a duration or a total of them.</summary>
    public static bool IsLength(TemplateType type) => type.IsDuration || type.TotalOf is not null;

    /// <summary>Whether the first is a length of time, and the second a number or null.</summary>
    public static bool IsScaled(TemplateType length, TemplateType factor) =>
        IsLength(length) && (factor.IsNumeric || factor.Shape == Shape.Null);

    /// <summary>The type of their sum or difference, or of a duration that is scaled.</summary>
    public static TemplateType Result(TypeSystem types, TemplateType left, TemplateType right)
    {
        TemplateType[] both = [left, right];

        // A Duration or a Period decides the type, whatever is beside it.
        var isDecided = both.Any(type => type.IsPeriod || type.HasSameSymbol(types.Duration));
        var result = isDecided
            ? types.Duration
            : both.FirstOrDefault(type => type.Shape == Shape.Any)
                ?? both.First(type => type.IsDuration);
        return left.CanBeNull || right.CanBeNull ? result.OrNull : result;
    }

    private static bool MayBeDuration(BoundExpression value) =>
        value.Type.IsDuration || value.Type.Shape == Shape.Any;

    private static bool MayBeOperand(BoundExpression value)
    {
        if (value is BoundConstant { Value: int number })
            return number == 0;
        return value.Type.IsDuration || value.Type.IsNumeric || value.Type.IsOpen;
    }
}
