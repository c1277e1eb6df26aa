using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>Converts an argument to the type of a C# parameter.</summary>
internal sealed class ArgumentConverter(TypeSystem types, ValueChecks checks)
{
    /// <summary>What the parameter takes, as a message names it.</summary>
    public static string Describe(ITypeSymbol parameter) =>
        parameter.Name switch
        {
            "IEnumerable" => "a list",
            "IDictionary" => "an object",
            _ => TypeSystem.Of(parameter).Description,
        };

    /// <summary>The value as the parameter takes it; null if it cannot.</summary>
    public BoundExpression? Convert(
        ScriptNode node,
        BoundExpression value,
        IParameterSymbol parameter
    )
    {
        if (value.Type.IsUnknown)
            return value;

        var wanted = TypeSystem.Of(parameter.Type);
        if (value.Type.Shape == Shape.Any && RunTimeCheckFor(parameter.Type) is { } check)
            return Runtime.Call(check, wanted, Bound.Page, value, Bound.Constant(parameter.Name));

        return wanted.Shape switch
        {
            Shape.Any => value.Boxed(),
            Shape.Markup => checks.Printable(node, value).AsMarkup(),
            Shape.String => checks.Printable(node, value).AsString(),
            Shape.Boolean => ToBoolean(value, wanted),
            Shape.Integer or Shape.Fraction or Shape.Number => ToNumber(value, wanted),
            Shape.Enum => ToEnum(node, value, wanted),
            _ => ToHost(node, value, wanted),
        };
    }

    public static bool TakesList(ITypeSymbol parameter) =>
        parameter.SpecialType == SpecialType.System_Collections_IEnumerable;

    public static bool TakesObject(ITypeSymbol parameter) =>
        parameter is INamedTypeSymbol { Name: "IDictionary", Arity: 0 };

    /// <summary>The method by which the interpreter too converts an argument, if any.</summary>
    private static string? RunTimeCheckFor(ITypeSymbol parameter)
    {
        if (TakesList(parameter))
            return "UntypedValues.AsList";
        return TakesObject(parameter) ? "UntypedValues.AsObject" : null;
    }

    private static BoundExpression ToBoolean(BoundExpression value, TemplateType wanted)
    {
        var keepsNull = wanted.CanBeNull && value.Type.Shape is Shape.Boolean or Shape.Null;
        return keepsNull ? value.To(wanted) : value.AsCondition();
    }

    private static BoundExpression? ToNumber(BoundExpression value, TemplateType wanted)
    {
        if (!value.Type.IsNumeric && !value.Type.IsOpen)
            return null;
        if (wanted.Shape == Shape.Number)
            return value.AsNumber();
        if (value.Type.Code == wanted.Code)
            return value;
        if (wanted.IsInt32)
            return value.AsInt32();

        var method = wanted.CanBeNull ? "ToNullable" : "To";
        return value.AsNumber().Call($"{method}<{wanted.Symbol!.Code()}>", wanted);
    }

    private BoundExpression? ToEnum(ScriptNode node, BoundExpression value, TemplateType wanted)
    {
        if (value is not BoundConstant { Value: string name })
            return ToSameType(node, value, wanted);
        if (checks.EnumMember(node, wanted.Symbol!, name) is null)
            return Bound.Unknown;
        return new BoundEnumMember(wanted.Symbol!, name, wanted);
    }

    private BoundExpression? ToHost(ScriptNode node, BoundExpression value, TemplateType wanted)
    {
        var given = value.Type;
        switch (wanted.Symbol)
        {
            case { } parameter when TakesList(parameter):
                var cast = new BoundCast(value, wanted.Code, wanted, IsImplicit: given.IsList);
                return given.IsList || given.IsOpen ? cast : null;
            case { } parameter when TakesObject(parameter):
                return given.HasKeys || given.IsOpen ? value.AsDictionary() : null;
            case { Name: "DateOnly" } when given.IsSurelyDate:
                return value.AsEventTime().Call("ToDateOnly", wanted);
            case { Name: "LocalDate" } when given.IsSurelyDate:
                return value.AsEventTime().Call("ToLocalDate", wanted);
            case not null when IsOtherDuration(value, wanted):
                var method = $"Totals.ToArgument<{wanted.Code}>";
                return Runtime.Call(method, wanted, Bound.Page, value.Boxed());
            default:
                return ToSameType(node, value, wanted);
        }
    }

    /// <summary>Whether a duration is wanted, and the value may be one of another type.</summary>
    private static bool IsOtherDuration(BoundExpression value, TemplateType wanted)
    {
        if (!wanted.IsDuration || wanted.IsPeriod || value.Type.HasSameSymbol(wanted))
            return false;
        return value.Type.IsDuration
            || value.Type.Shape == Shape.Any
            || value is BoundConstant { Value: 0 };
    }

    /// <summary>Passes a value that is of the wanted type, or may turn out to be.</summary>
    private BoundExpression? ToSameType(ScriptNode node, BoundExpression value, TemplateType wanted)
    {
        var given = value.Type;
        if (given.Shape == Shape.Any || (given.Shape == Shape.Null && wanted.CanBeNull))
            return new BoundCast(value, wanted.Code, wanted);
        if (given.Symbol is null || !types.IsA(given.Symbol, wanted.Symbol!))
            return null;
        if (given.CanBeNull && !wanted.CanBeNull)
            return new BoundNullCheck(value, node.ToString().Trim());
        return value;
    }
}
