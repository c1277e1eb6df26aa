using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Calendaring.Shared;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter.Functions;

/// <summary>A .NET method as a template function: one of ours, or a caller's delegate.</summary>
internal sealed class HostFunction : ScriptFunctionBase
{
    private readonly object? target;
    private readonly MethodInvoker invoker;

    /// <summary>Whether the method's first parameter is the writer, which we fill in.</summary>
    private readonly bool takesWriter;

    /// <summary>The parameters that templates see: all but the writer.</summary>
    private readonly ParameterInfo[] parameters;

    private HostFunction(MethodInfo method, object? target)
    {
        this.target = target;
        invoker = MethodInvoker.Create(method);
        ResultType = method.ReturnType;

        var declared = method.GetParameters();
        takesWriter = declared is [var first, ..] && first.ParameterType == typeof(TemplateWriter);
        parameters = takesWriter ? declared[1..] : declared;
        RequiredParameterCount = parameters.Count(parameter => !parameter.HasDefaultValue);
    }

    /// <summary>What the method is declared to return.</summary>
    public Type ResultType { get; }

    public override int RequiredParameterCount { get; }

    public override int ParameterCount => parameters.Length;

    public static HostFunction For(MethodInfo method) => new(method, target: null);

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2075",
        Justification = "Trimming always keeps a delegate's Invoke method."
    )]
    public static HostFunction For(Delegate function) =>
        new(function.GetType().GetMethod("Invoke")!, function);

    /// <summary>
    /// Each parameter claims to take any object, so that Scriban converts nothing.
    /// </summary>
    public override ScriptParameterInfo GetParameterInfo(int index)
    {
        var parameter = parameters.ElementAtOrDefault(index);
        if (parameter is null)
            return new ScriptParameterInfo(typeof(object), name: "");

        var name = Names.ToSnakeCase(parameter.Name ?? "");
        return parameter.HasDefaultValue
            ? new ScriptParameterInfo(typeof(object), name, parameter.DefaultValue)
            : new ScriptParameterInfo(typeof(object), name);
    }

    protected override object? Invoke(
        TemplateInterpreter interpreter,
        ScriptNode caller,
        ScriptArray arguments
    )
    {
        var firstArgument = takesWriter ? 1 : 0;
        var values = new object?[firstArgument + parameters.Length];
        if (takesWriter)
            values[0] = interpreter.Page;

        var converter = new ArgumentConverter(interpreter, caller);
        for (var i = 0; i < parameters.Length; i++)
        {
            var argument =
                target is Delegate ? interpreter.Visible.OriginalOf(arguments[i]) : arguments[i];
            values[firstArgument + i] = converter.Convert(argument, parameters[i]);
        }

        var result = invoker.Invoke(target, values.AsSpan());
        if (target is Delegate)
            result = interpreter.Visible.Declare(result, ResultType);
        return ToTemplateValue(result);
    }

    private static object? ToTemplateValue(object? result) =>
        result switch
        {
            Markup markup => markup.Box(),
            Number number => number.Box(),
            _ => result,
        };
}
