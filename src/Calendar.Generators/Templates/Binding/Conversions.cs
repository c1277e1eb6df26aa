using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>
/// Turns a value of one template type into one of another, as the interpreter would see it. An
/// unknown value stays as it is.
/// </summary>
internal static class Conversions
{
    /// <summary>
    /// Converts to a type that holds the value's own, or from <c>object</c> to the type that it is
    /// known to hold.
    /// </summary>
    public static BoundExpression To(this BoundExpression value, TemplateType type)
    {
        if (value.Type.IsUnknown || type.IsUnknown)
            return value;
        if (value.Type.Code == type.Code)
            return value with { Type = type };
        if (value is BoundConstant { Type.Shape: Shape.Null })
            return new BoundDefault(type);

        return type.Shape switch
        {
            Shape.Any => value.Boxed(),
            Shape.Number => value.AsNumber(),
            Shape.Markup => value.AsMarkup() with { Type = type },
            Shape.String when value.Type.Shape == Shape.Markup => value.AsString() with
            {
                Type = type,
            },
            _ => new BoundCast(value, type.Code, type),
        };
    }

    /// <summary>The value as lists, objects and the interpreter hold it.</summary>
    public static BoundExpression Boxed(this BoundExpression value)
    {
        var type = value.Type;
        if (type.Shape is Shape.Any or Shape.Unknown)
            return value;
        if (type.Shape is Shape.Number or Shape.Markup)
            return value.Call("Box", TemplateType.Any);

        // An integer of the template's own may be held as a long, but is boxed as a Number is.
        if (type is { Shape: Shape.Integer, Symbol: null } && value is not BoundConstant)
            return value.AsNumber().Boxed();

        return new BoundCast(value, "object", TemplateType.Any, IsImplicit: true);
    }

    public static BoundExpression AsNumber(this BoundExpression value)
    {
        if (value.Type.Shape is Shape.Number or Shape.Unknown)
            return value;

        return NumberFactory(value.Type) is { } factory
            ? Runtime.Call(factory, TemplateType.Number, value)
            : Runtime.Call("Number.Unbox", TemplateType.Number, value.Boxed());
    }

    public static BoundExpression AsInt32(this BoundExpression value)
    {
        if (value is BoundConstant { Value: int } || value.Type.IsInt32)
            return value;
        return value.AsNumber().Call("ToInt32", TemplateType.Integer);
    }

    public static BoundExpression AsMarkup(this BoundExpression value)
    {
        if (value.Type.Shape is Shape.Markup or Shape.Unknown)
            return value;
        if (value.Type.Shape != Shape.String)
            return Runtime.CallPage("ToMarkup", TemplateType.Markup.OrNull, value.Boxed());

        var markup = new TemplateType(Shape.Markup, value.Type.CanBeNull);
        return new BoundCast(value, markup.Code, markup, IsImplicit: true);
    }

    public static BoundExpression AsString(this BoundExpression value)
    {
        if (value.Type.Shape is Shape.String or Shape.Unknown)
            return value;
        if (value.Type.Shape != Shape.Markup)
            return Runtime.CallPage("ToText", TemplateType.String.OrNull, value.Boxed());

        return new BoundMember(value, "Text", new TemplateType(Shape.String, value.Type.CanBeNull));
    }

    public static BoundExpression AsDictionary(this BoundExpression value) =>
        Runtime.Call("Operators.AsDictionary", value.Type, value.Boxed());

    /// <summary>As in Scriban, everything is true but <c>false</c> and null.</summary>
    public static BoundExpression AsCondition(this BoundExpression value)
    {
        var type = value.Type;
        if (type.IsUnknown)
            return value;
        if (type.Shape == Shape.Boolean)
            return type.CanBeNull ? Bound.Test(value, "==", Bound.Constant(true)) : value;

        var mayBeBoolean = type.Shape == Shape.Any || type.Symbol is ITypeParameterSymbol;
        return mayBeBoolean
            ? Runtime.Call("Operators.IsTrue", TemplateType.Boolean, value.Boxed())
            : new BoundNot(new BoundIsNull(value));
    }

    /// <summary>Converts a date or a timestamp. Null becomes the default EventTime.</summary>
    public static BoundExpression AsEventTime(this BoundExpression value)
    {
        if (!value.Type.Symbol.IsOurs("EventTime"))
            return new BoundCast(value, "global::Calendaring.EventTime", value.Type);
        return value.Type.CanBeNull ? value.Call("GetValueOrDefault", value.Type) : value;
    }

    private static string? NumberFactory(TemplateType type) =>
        type switch
        {
            { Shape: Shape.Integer } => "Number.Of",
            { Symbol.SpecialType: SpecialType.System_Double } => "Number.OfDouble",
            { Symbol.SpecialType: SpecialType.System_Single } => "Number.OfSingle",
            { Symbol.SpecialType: SpecialType.System_Decimal } => "Number.OfDecimal",
            { Symbol.SpecialType: SpecialType.System_UInt64 } => "Number.OfUnsigned",
            _ => null,
        };
}
