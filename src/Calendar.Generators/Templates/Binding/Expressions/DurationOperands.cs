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

    /// <summary>The type of their sum or difference.</summary>
    public static TemplateType Result(TemplateType left, TemplateType right)
    {
        TemplateType[] both = [left, right];

        // A Duration decides the type, whatever is beside it.
        var result = both.FirstOrDefault(type => type.Symbol?.Name == "Duration")
            ?? both.FirstOrDefault(type => type.Shape == Shape.Any)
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
