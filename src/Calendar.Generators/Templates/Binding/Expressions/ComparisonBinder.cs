using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared;
using Calendaring.Shared.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Expressions;

/// <summary>
/// Applies <c>==</c> and the operators of order. Each shortcut here gives what the runtime's
/// <c>Operators</c> would give for the same values.
/// </summary>
internal sealed class ComparisonBinder(TypeSystem types, ValueChecks checks, Reporter report)
{
    public BoundExpression BindEquality(
        ScriptExpression node,
        BoundExpression left,
        BoundExpression right
    )
    {
        if (left is BoundConstant && right is not BoundConstant)
            return BindEquality(node, right, left);

        return right switch
        {
            BoundConstant { Value: null } => new BoundIsNull(left),
            BoundConstant { Value: string name } => BindEqualityWithName(node, left, name),
            _ => BindEqualityByType(node, left, right),
        };
    }

    /// <summary>Applies a C# comparison operator, such as <c>&lt;=</c>.</summary>
    public BoundOperator BindOrder(
        ScriptExpression node,
        string op,
        BoundExpression left,
        BoundExpression right
    )
    {
        if (Both(left, right, type => type.Shape == Shape.Integer))
            return Bound.Test(left, op, right);

        WarnOfUnknownName(node, left.Type, right);
        WarnOfUnknownName(node, right.Type, left);
        return Bound.Test(Compare(node, left, right), op, Bound.Constant(0));
    }

    private static bool Both(
        BoundExpression left,
        BoundExpression right,
        Func<TemplateType, bool> test
    ) => test(left.Type) && test(right.Type);

    /// <summary>
    /// Text that is compared with an enum or a category must be one of its names.
    /// </summary>
    private BoundExpression BindEqualityWithName(
        ScriptExpression node,
        BoundExpression value,
        string name
    )
    {
        var isEnum = value.Type.Shape == Shape.Enum;
        if (EnumOf(value.Type) is { } enumType)
        {
            if (checks.EnumMember(node, enumType, name) is not { } member)
                return Bound.Unknown;

            // A value with two names prints as one of them, and equals only that.
            if (isEnum && HasOneName(enumType, member.ConstantValue))
                return Bound.Test(value, "==", new BoundEnumMember(enumType, name, value.Type));
        }

        return BindEqualityByType(node, value, Bound.Constant(name));
    }

    /// <summary>Text that is none of an enum's names has no place in its order.</summary>
    private void WarnOfUnknownName(ScriptExpression node, TemplateType type, BoundExpression other)
    {
        if (EnumOf(type) is not { } enumType || other is not BoundConstant { Value: string name })
            return;

        var known = enumType.EnumMembers().Select(member => member.Name).ToList();
        if (known.Contains(name))
            return;

        var meant = Names.Nearest(name, known);
        var hint = Names.Offer(meant);
        report.Misspelt(Rules.OrderedAsText, node, (name, meant), enumType.Name, name, hint);
    }

    /// <summary>The enum that it is, or that a category's names come from; else null.</summary>
    private static ITypeSymbol? EnumOf(TemplateType type) =>
        type.Shape == Shape.Enum ? type.Symbol : type.NamesOf;

    private static bool HasOneName(ITypeSymbol enumType, object? value) =>
        enumType.EnumMembers().Count(member => Equals(member.ConstantValue, value)) == 1;

    private BoundExpression BindEqualityByType(
        ScriptExpression node,
        BoundExpression left,
        BoundExpression right
    )
    {
        var result = TemplateType.Boolean;
        if (AreEqualAsInCSharp(left.Type, right.Type))
            return Bound.Test(left, "==", right);
        if (Both(left, right, type => type.IsNumeric))
            return Runtime.Call("Number.AreEqual", result, left.AsNumber(), right.AsNumber());
        if (Both(left, right, type => type.IsText))
            return Bound.Test(left.AsString(), "==", right.AsString());
        if (Both(left, right, type => type.IsSurelyDate))
            return BindOrder(node, "==", left, right);
        if (CanBeEqual(left.Type, right.Type) || DurationOperands.MayBe(left, right))
            return Runtime.Operator("AreEqual", result, left, right);

        return report.WrongValue(
            node,
            $"'{ScriptSyntax.TextOf(node)}' compares {left.Type.Description} "
                + $"with {right.Type.Description}, which are never equal."
        );
    }

    /// <summary>Gives a number below, at or above zero, or null if there is no order.</summary>
    private BoundExpression Compare(
        ScriptExpression node,
        BoundExpression left,
        BoundExpression right
    )
    {
        var result = TemplateType.Integer;
        if (Both(left, right, type => type.IsNumeric))
            return Runtime.Call("Number.Compare", result, left.AsNumber(), right.AsNumber());

        if (Both(left, right, type => type.IsSurelyDate))
        {
            BoundExpression[] arguments = [Bound.Page, left.AsEventTime(), right.AsEventTime()];
            return Runtime.Call("Operators.CompareTimes", result, arguments);
        }

        if (CanBeOrdered(left.Type, right.Type) || DurationOperands.MayBe(left, right))
            return Runtime.Operator("Compare", result, left, right);

        return report.WrongValue(
            node,
            $"Cannot put {left.Type.Description} and {right.Type.Description} in order."
        );
    }

    private static bool AreEqualAsInCSharp(TemplateType left, TemplateType right) =>
        (left.Shape, right.Shape) switch
        {
            (Shape.Integer, Shape.Integer) or (Shape.Boolean, Shape.Boolean) => true,
            (Shape.Enum, Shape.Enum) => left.HasSameSymbol(right),
            _ => false,
        };

    private bool CanBeEqual(TemplateType left, TemplateType right) =>
        CanBeOrdered(left, right)
        || (left.IsList && right.IsList)
        || CanNameCategory(left, right)
        || CanNameCategory(right, left);

    /// <summary>Anything can be compared with text, by how it prints.</summary>
    private bool CanBeOrdered(TemplateType left, TemplateType right) =>
        left.IsOpen
        || right.IsOpen
        || left.IsText
        || right.IsText
        || (left.IsTime && right.IsTime)
        || (left.Shape == Shape.Boolean && right.Shape == Shape.Boolean)
        || (IsTimeOfDay(left) && IsTimeOfDay(right))
        || AreRelated(left.Symbol, right.Symbol)
        || AreRelated(EnumOf(left), EnumOf(right));

    private bool AreRelated(ITypeSymbol? left, ITypeSymbol? right) =>
        left is not null && right is not null && (types.IsA(left, right) || types.IsA(right, left));

    private static bool IsTimeOfDay(TemplateType type) =>
        type.Symbol?.Name is "TimeOnly" or "LocalTime";

    private static bool CanNameCategory(TemplateType value, TemplateType category) =>
        (value.Shape == Shape.Enum || value.IsNumeric) && category.Symbol.IsOurs("EventCategory");
}
