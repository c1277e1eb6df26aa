using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Tree;

/// <summary>Makes the commonest bound expressions.</summary>
internal static class Bound
{
    public static readonly BoundUnknown Unknown = new();
    public static readonly BoundPage Page = new();
    public static readonly BoundConstant Null = new(Value: null, TemplateType.Null);

    public static BoundConstant Constant(bool value) => new(value, TemplateType.Boolean);

    public static BoundConstant Constant(string value) => new(value, TemplateType.String);

    public static BoundConstant Constant(int value) => new(value, TemplateType.Integer);

    /// <summary>A C# operator that gives true or false.</summary>
    public static BoundOperator Test(BoundExpression left, string op, BoundExpression right) =>
        new(left, op, right, TemplateType.Boolean);

    /// <summary>Calls a method of the value, with no arguments.</summary>
    public static BoundCall Call(this BoundExpression target, string method, TemplateType result) =>
        new(target, method, [], result);
}
