using System.Diagnostics.CodeAnalysis;

namespace Calendaring.Templates.Output.Values;

/// <summary>
/// Stands for a value that a loaded template already has as another type. It shows the members of
/// its own type, and in all else it is that value.
/// </summary>
internal sealed record Alias(object Value, Type Declared)
{
    /// <summary>What an alias stands for. Any other value is itself.</summary>
    [return: NotNullIfNotNull(nameof(value))]
    public static object? Resolve(object? value) => value is Alias alias ? alias.Value : value;
}
