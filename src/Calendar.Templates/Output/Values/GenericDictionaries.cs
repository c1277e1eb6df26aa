using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Calendaring.Templates.Output.Values;

/// <summary>
/// Reads dictionaries that lack the plain <see cref="IDictionary"/>, such as JsonObject and
/// ExpandoObject.
/// </summary>
internal static class GenericDictionaries
{
    private static readonly ConcurrentDictionary<Type, bool> IsDictionaryByType = [];

    /// <summary>A copy of the entries; null if the value is no generic dictionary.</summary>
    public static IDictionary? Copy(object? value)
    {
        if (value is IList or string || value is not IEnumerable pairs)
            return null;

        var isDictionary = IsDictionaryByType.GetOrAdd(value.GetType(), IsDictionary);
        return isDictionary ? CopyPairs(pairs) : null;
    }

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2070",
        Justification = "A dictionary interface that the program uses is kept."
    )]
    private static bool IsDictionary(Type type) =>
        type.GetInterfaces()
            .Any(contract => contract.Name is "IDictionary`2" or "IReadOnlyDictionary`2");

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2075",
        Justification = "The dependency below keeps Key and Value."
    )]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(KeyValuePair<,>))]
    private static Dictionary<object, object?> CopyPairs(IEnumerable pairs)
    {
        var copy = new Dictionary<object, object?>();
        PropertyInfo? keyProperty = null;
        PropertyInfo? valueProperty = null;
        foreach (var pair in pairs)
        {
            keyProperty ??= pair.GetType().GetProperty("Key")!;
            valueProperty ??= pair.GetType().GetProperty("Value")!;
            copy[keyProperty.GetValue(pair)!] = valueProperty.GetValue(pair);
        }
        return copy;
    }
}
