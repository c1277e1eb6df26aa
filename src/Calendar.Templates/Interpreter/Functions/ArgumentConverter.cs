using System.Collections;
using System.Globalization;
using System.Reflection;
using Calendaring.Templates.Output.Values;
using Scriban.Runtime;
using Scriban.Syntax;
using Selector = System.Func<object?, object?>;

namespace Calendaring.Templates.Interpreter.Functions;

/// <summary>
/// Converts the arguments of one call to its parameters' types, by the compiler's rules.
/// </summary>
internal readonly struct ArgumentConverter(TemplateInterpreter interpreter, ScriptNode caller)
{
    /// <summary>A selector parameter of this name also takes a path, such as "item.tons".</summary>
    private const string PathParameter = "member";

    private TemplateWriter Page => interpreter.Page;

    public object? Convert(object? value, ParameterInfo parameter)
    {
        var declared = parameter.ParameterType;
        var type = Nullable.GetUnderlyingType(declared) ?? declared;

        // These two have a null of their own.
        if (type == typeof(Markup))
            return Page.ToMarkup(value);
        if (type == typeof(Number))
            return Number.Unbox(value);

        if (value is null && type == typeof(Selector) && !parameter.HasDefaultValue)
            throw Mismatch(value, parameter, wanted: "a function");

        var takesNull = type != declared || !type.IsValueType;
        if (value is null && takesNull)
            return null;

        if (type == typeof(string))
            return Page.ToText(value);
        if (type == typeof(bool))
            return Operators.IsTrue(value);
        if (type == typeof(IEnumerable))
            return UntypedValues.AsList(Page, value, parameter.Name!);
        if (type == typeof(IDictionary))
            return UntypedValues.AsObject(Page, value, parameter.Name!);
        if (type.IsInstanceOfType(value))
            return value;
        if (IsNumeric(type))
            return ToNumeric(value, type);
        if (type == typeof(Duration) || type == typeof(TimeSpan))
            return Totals.ToArgument(Page, value, type);

        var converted =
            type == typeof(Selector) ? ToSelector(value, parameter) : ToRelatedType(value, type);
        return converted ?? throw Mismatch(value, parameter, wanted: Describe(type));
    }

    private static bool IsNumeric(Type type) =>
        !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    /// <summary>Null is zero.</summary>
    private static object ToNumeric(object? value, Type type)
    {
        var number = Number.Unbox(value).Box() ?? 0;
        return System.Convert.ChangeType(number, type, CultureInfo.InvariantCulture);
    }

    /// <summary>The same date or enum member as another type; null if it is none.</summary>
    private static object? ToRelatedType(object? value, Type type) =>
        value switch
        {
            LocalDate date when type == typeof(DateOnly) => date.ToDateOnly(),
            DateOnly date when type == typeof(LocalDate) => LocalDate.FromDateOnly(date),
            string name when type.IsEnum => Enum.Parse(type, name),
            _ => null,
        };

    private static string Describe(Type type)
    {
        if (type == typeof(Selector))
            return "a function, written as @name";
        return $"a {ValueKinds.TypeName(type)}";
    }

    private static Selector Reading(string path, TemplateInterpreter interpreter) =>
        item => interpreter.Members.ReadPath(item, path);

    private static Selector Calling(
        IScriptCustomFunction function,
        TemplateInterpreter interpreter,
        ScriptNode caller
    ) =>
        item => ScriptFunctionCall.Call(interpreter, caller, function, new ScriptArray(1) { item });

    /// <summary>
    /// What a list function applies to each item; null if the value cannot serve.
    /// </summary>
    private Selector? ToSelector(object? value, ParameterInfo parameter) =>
        value switch
        {
            string path when parameter.Name == PathParameter => Reading(path, interpreter),
            IScriptCustomFunction function => Calling(function, interpreter, caller),
            _ => null,
        };

    private CalendarTemplateException Mismatch(
        object? value,
        ParameterInfo parameter,
        string wanted
    ) => Page.Fault(ValueKinds.Mismatch(parameter.Name, wanted, value));
}
