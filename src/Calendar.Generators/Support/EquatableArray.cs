using System.Collections;

namespace Calendaring.Generators.Support;

/// <summary>
/// A list that is equal to another with equal items, so that models which hold one can be cached.
/// Its default value is empty.
/// </summary>
internal readonly struct EquatableArray<T>(IEnumerable<T> items)
    : IEquatable<EquatableArray<T>>,
        IReadOnlyList<T>
{
    private const int HashSeed = 17;
    private const int HashFactor = 31;

    private readonly T[]? items = [.. items];

    public int Count => Items.Length;

    private T[] Items => items ?? [];

    public T this[int index] => Items[index];

    public bool Equals(EquatableArray<T> other) => Items.SequenceEqual(other.Items);

    public override bool Equals(object? obj) => obj is EquatableArray<T> other && Equals(other);

    public override int GetHashCode()
    {
        var hash = HashSeed;
        foreach (var item in Items)
            hash = hash * HashFactor + (item?.GetHashCode() ?? 0);
        return hash;
    }

    public IEnumerator<T> GetEnumerator() => Items.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>Makes an <see cref="EquatableArray{T}"/> at the end of a query.</summary>
internal static class EquatableArray
{
    public static EquatableArray<T> ToEquatableArray<T>(this IEnumerable<T> items) => new(items);
}
