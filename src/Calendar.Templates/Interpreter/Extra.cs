using Calendaring.Templates.Interpreter.Functions;

namespace Calendaring.Templates.Interpreter;

/// <summary>A caller's value or function.</summary>
/// <param name="Value">What the template gets.</param>
/// <param name="Type">The declared type of the value, or of what the function returns.</param>
internal sealed record Extra(object? Value, Type Type)
{
    public static Extra Of(object? value, Type declared)
    {
        if (value is not Delegate method)
            return new Extra(value, declared);

        var function = HostFunction.For(method);
        return new Extra(function, function.ResultType);
    }
}
