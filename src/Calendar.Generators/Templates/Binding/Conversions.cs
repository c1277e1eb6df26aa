using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using static Calendaring.Generators.Templates.Types.TemplateType;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>
/// Turns a value of one template type into one of another, as the interpreter would see it.
/// </summary>
internal static class Conversions
{
    public static readonly BoundPage Page = new();

    public static BoundExpression Constant(bool value) =>
        new BoundConstant(value, TemplateType.Boolean);

    public static BoundExpression Constant(string value) =>
        new BoundConstant(value, TemplateType.String);

    public static BoundExpression Constant(int value) => new BoundConstant(value, Integer);

    /// <summary>Calls a static method, such as "Number.Of", of the runtime's.</summary>
    public static BoundExpression Service(
        string method,
        TemplateType type,
        params BoundExpression[] arguments
    ) => new BoundCall(null, Services + method, arguments, type);

    public static BoundExpression Writer(
        string method,
        TemplateType type,
        params BoundExpression[] arguments
    ) => new BoundCall(Page, method, arguments, type);

    /// <summary>
    /// Converts to a type that holds the value's own, or from <c>object</c> to the type that it is
    /// known to hold.
    /// </summary>
    public static BoundExpression To(this BoundExpression value, TemplateType type) =>
        (value.Type.Shape, type.Shape) switch
        {
            (Shape.Unknown, _) or (_, Shape.Unknown) => value,
            _ when value.Type.Code == type.Code => value with { Type = type },
            (Shape.Null, _) when value is BoundConstant => new BoundName(
                $"default({type.Code})",
                type
            ),
            (_, Shape.Any) => value.Boxed(),
            (_, Shape.Number) => value.AsNumber(),
            (_, Shape.Markup) => value.AsMarkup() with { Type = type },
            _ => new BoundCast(value, type.Code, type),
        };

    public static BoundExpression Boxed(this BoundExpression value) =>
        value.Type.Shape switch
        {
            Shape.Number or Shape.Markup => new BoundCall(value, "Box", [], Any),
            Shape.Integer when value.Type.Symbol is null && value is not BoundConstant => value
                .AsNumber()
                .Boxed(),
            Shape.Any or Shape.Unknown => value,
            _ => new BoundCast(value, "object", Any),
        };

    public static BoundExpression AsNumber(this BoundExpression value) =>
        value.Type switch
        {
            { Shape: Shape.Number or Shape.Unknown } => value,
            { Shape: Shape.Integer } => Service("Number.Of", Number, value),
            { Symbol.SpecialType: SpecialType.System_Double } => Service(
                "Number.OfDouble",
                Number,
                value
            ),
            { Symbol.SpecialType: SpecialType.System_Single } => Service(
                "Number.OfSingle",
                Number,
                value
            ),
            { Symbol.SpecialType: SpecialType.System_Decimal } => Service(
                "Number.OfDecimal",
                Number,
                value
            ),
            { Symbol.SpecialType: SpecialType.System_UInt64 } => Service(
                "Number.OfUnsigned",
                Number,
                value
            ),
            _ => Service("Number.Unbox", Number, value.Boxed()),
        };

    public static BoundExpression AsInt32(this BoundExpression value) =>
        value
            is BoundConstant { Value: int }
                or { Type: { Symbol.SpecialType: SpecialType.System_Int32, CanBeNull: false } }
            ? value
            : new BoundCall(value.AsNumber(), "ToInt32", [], Integer);

    public static BoundExpression AsMarkup(this BoundExpression value) =>
        value.Type.Shape switch
        {
            Shape.Markup or Shape.Unknown => value,
            Shape.String => new BoundCast(
                value,
                Markup.Code,
                Markup with
                {
                    CanBeNull = value.Type.CanBeNull,
                }
            ),
            _ => Writer("ToMarkup", Markup.OrNull, value.Boxed()),
        };

    public static BoundExpression AsString(this BoundExpression value) =>
        value.Type.Shape switch
        {
            Shape.String or Shape.Unknown => value,
            Shape.Markup => new BoundMember(
                value,
                "Text",
                TemplateType.String with
                {
                    CanBeNull = value.Type.CanBeNull,
                }
            ),
            _ => Writer("ToText", TemplateType.String.OrNull, value.Boxed()),
        };

    public static BoundExpression AsDictionary(this BoundExpression value) =>
        Service("Operators.AsDictionary", value.Type, value.Boxed());

    public static BoundExpression AsCondition(this BoundExpression value) =>
        value.Type switch
        {
            { Shape: Shape.Unknown } or { Shape: Shape.Boolean, CanBeNull: false } => value,
            { Shape: Shape.Boolean } => new BoundOperator(
                value,
                "==",
                Constant(true),
                TemplateType.Boolean
            ),
            { Shape: Shape.Any } or { Symbol: ITypeParameterSymbol } => Service(
                "Operators.IsTrue",
                TemplateType.Boolean,
                value.Boxed()
            ),
            _ => new BoundNot(new BoundIsNull(value)),
        };

    /// <summary>The call that prints a value, without boxing it where its type allows.</summary>
    public static BoundExpression Printed(this BoundExpression value) =>
        value.Type switch
        {
            { Shape: Shape.Null or Shape.Unknown } => value,
            { Shape: Shape.String or Shape.Markup or Shape.Number } => Writer("Write", Null, value),
            { Shape: Shape.Boolean } => Writer("Write", Null, value),
            { Shape: Shape.Integer, CanBeNull: false } => Writer("Write", Null, value),
            { IsNumeric: true } => Writer("Write", Null, value.AsNumber()),
            { IsTime: true } => Writer("Write", Null, value.AsEventTime()),
            { Shape: Shape.Enum } or { Symbol.Name: "Guid", Symbol.IsValueType: true } => Writer(
                $"WriteFormatted<{value.Type.Symbol!.Code()}>",
                Null,
                value
            ),
            _ => Writer("WriteObject", Null, value.Boxed()),
        };

    public static BoundExpression AsEventTime(this BoundExpression value) =>
        value.Type.Symbol.IsOurs("EventTime")
            ? value.Type.CanBeNull
                ? new BoundCall(value, "GetValueOrDefault", [], value.Type)
                : value
            : new BoundCast(value, "global::Calendaring.EventTime", value.Type);
}
