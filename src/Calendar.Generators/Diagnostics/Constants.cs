using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Operations;

namespace Calendaring.Generators.Diagnostics;

/// <summary>Reads the values that are known at build. Null means unknown, or null itself.</summary>
internal static class Constants
{
    /// <summary>Looks through conversions, such as that from <c>int</c> to <c>int?</c>.</summary>
    public static object? Of(IOperation? operation) =>
        operation switch
        {
            { ConstantValue.HasValue: true } => operation.ConstantValue.Value,
            IConversionOperation conversion => Of(conversion.Operand),
            _ => null,
        };

    public static object? OfArgument(ImmutableArray<IArgumentOperation> arguments, string name)
    {
        var argument = arguments.FirstOrDefault(candidate => candidate.Parameter?.Name == name);
        return Of(argument?.Value);
    }
}
