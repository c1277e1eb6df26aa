namespace Calendaring.Generators.Records.Emit;

/// <summary>
/// Makes the framework's collections in C# 10, which has no collection expressions.
/// </summary>
internal static class Collections
{
    private const string Immutable = "global::System.Collections.Immutable";

    /// <summary>The C# that makes a collection, where its type is expected.</summary>
    /// <param name="type">An array, or a generic collection's qualified name.</param>
    /// <param name="items">The C# for a sequence of its items.</param>
    public static string Make(string type, string items)
    {
        if (type.EndsWith("]", StringComparison.Ordinal))
            return $"{items}.ToArray()";

        var name = type.Split('<')[0].Split('.').Last();
        return name switch
        {
            "HashSet" or "SortedSet" or "Collection" or "ObservableCollection" =>
                $"new({items}.ToList())",
            "IImmutableList" => $"{Immutable}.ImmutableList.CreateRange({items})",
            "ImmutableArray" or "ImmutableList" or "ImmutableHashSet" or "ImmutableSortedSet" =>
                $"{Immutable}.{name}.CreateRange({items})",
            _ => $"{items}.ToList()",
        };
    }
}
