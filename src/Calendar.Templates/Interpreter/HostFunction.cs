using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using Calendaring.Templates.Output.Values;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter;

/// <summary>
/// One of our functions, or a delegate of the caller's. It converts arguments as the compiler does.
/// </summary>
internal sealed class HostFunction : ScriptFunctionBase
{
    private readonly object? target;
    private readonly MethodInvoker invoker;
    private readonly ParameterInfo[] parameters;
    private readonly int hidden;

    private HostFunction(MethodInfo method, object? target)
    {
        (this.target, invoker) = (target, MethodInvoker.Create(method));
        var all = method.GetParameters();
        hidden = all.Length > 0 && all[0].ParameterType == typeof(TemplateWriter) ? 1 : 0;
        parameters = all[hidden..];
        RequiredParameterCount = parameters.Count(parameter => !parameter.HasDefaultValue);
    }

    public override int RequiredParameterCount { get; }

    public override int ParameterCount => parameters.Length;

    public static HostFunction For(MethodInfo method) => new(method, null);

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2075",
        Justification = "Trimming always keeps a delegate's Invoke method."
    )]
    public static HostFunction For(Delegate function) =>
        new(function.GetType().GetMethod("Invoke")!, function);

    public override ScriptParameterInfo GetParameterInfo(int index) =>
        parameters.ElementAtOrDefault(index) switch
        {
            null => new(typeof(object), ""),
            { HasDefaultValue: true } parameter => new(
                typeof(object),
                Names.ToSnakeCase(parameter.Name!),
                parameter.DefaultValue
            ),
            var parameter => new(typeof(object), Names.ToSnakeCase(parameter.Name ?? "")),
        };

    protected override object? Invoke(
        TemplateInterpreter interpreter,
        ScriptNode caller,
        ScriptArray arguments
    )
    {
        var values = new object?[hidden + parameters.Length];
        if (hidden > 0)
            values[0] = interpreter.Page;
        for (var i = 0; i < parameters.Length; i++)
            values[hidden + i] = Convert(interpreter, caller, arguments[i], parameters[i]);
        return invoker.Invoke(target, values.AsSpan()) switch
        {
            Markup markup => markup.Box(),
            Number number => number.Box(),
            var result => result,
        };
    }

    private static object? Convert(
        TemplateInterpreter interpreter,
        ScriptNode caller,
        object? value,
        ParameterInfo parameter
    )
    {
        var page = interpreter.Page;
        var declared = parameter.ParameterType;
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return value switch
        {
            _ when type == typeof(Markup) => page.ToMarkup(value),
            _ when type == typeof(Number) => Number.Unbox(value),
            null when type == typeof(Func<object?, object?>) && !parameter.HasDefaultValue =>
                throw Mismatch("a function"),
            null when type != declared || !type.IsValueType => null,
            _ when type == typeof(string) => page.ToText(value),
            _ when type == typeof(bool) => Operators.IsTrue(value),
            _ when type.IsInstanceOfType(value)
                    && !(type == typeof(IEnumerable) && value is string) => value,
            _ when !type.IsEnum
                    && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal =>
                System.Convert.ChangeType(
                    Number.Unbox(value).Box() ?? 0,
                    type,
                    CultureInfo.InvariantCulture
                ),
            LocalDate date when type == typeof(DateOnly) => date.ToDateOnly(),
            DateOnly date when type == typeof(LocalDate) => LocalDate.FromDateOnly(date),
            _ when type == typeof(IDictionary) && Operators.AsDictionary(value) is { } entries =>
                entries,
            string name when type.IsEnum => Enum.Parse(type, name),
            string path when type == typeof(Func<object?, object?>) && parameter.Name == "member" =>
                (Func<object?, object?>)(item => interpreter.ReadPath(item, path)),
            IScriptCustomFunction function when type == typeof(Func<object?, object?>) => (Func<
                object?,
                object?
            >)(
                item =>
                    ScriptFunctionCall.Call(
                        interpreter,
                        caller,
                        function,
                        new ScriptArray(1) { item }
                    )
            ),
            _ => throw Mismatch(
                type == typeof(IEnumerable) ? "a list"
                : type == typeof(IDictionary) ? "an object"
                : type == typeof(Func<object?, object?>) ? "a function, written as @name"
                : $"a {ValueText.TypeName(type)}"
            ),
        };

        CalendarTemplateException Mismatch(string wanted) =>
            page.Fault(
                $"The argument '{parameter.Name}' must be {wanted}, but is {ValueText.KindOf(value)}."
            );
    }
}
