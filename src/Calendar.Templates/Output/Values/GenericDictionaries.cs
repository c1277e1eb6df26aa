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
    private static readonly ConcurrentDictionary<Type, bool> Known = [];

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2070",
        Justification = "A dictionary interface that the program uses is kept."
    )]
    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2075",
        Justification = "The dependency below keeps Key and Value."
    )]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(KeyValuePair<,>))]
    public static IDictionary? Copy(object? value)
    {
        if (
            value is IList or string
            || value is not IEnumerable pairs
            || !Known.GetOrAdd(value.GetType(), type =>
                type.GetInterfaces()
                    .Any(known => known.Name is "IDictionary`2" or "IReadOnlyDictionary`2")
            )
        )
        {
            return null;
        }
        var copy = new Dictionary<object, object?>();
        PropertyInfo? key = null,
            item = null;
        foreach (var pair in pairs)
            copy[(key ??= pair.GetType().GetProperty("Key")!).GetValue(pair)!] = (
                item ??= pair.GetType().GetProperty("Value")!
            ).GetValue(pair);
        return copy;
    }
}
