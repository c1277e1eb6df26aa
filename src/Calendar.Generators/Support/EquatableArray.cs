using System.Collections;

namespace Calendaring.Generators.Support;

/// <summary>
/// A list that is equal to another with equal items, so that models which hold one can be cached.
/// </summary>
internal readonly struct EquatableArray<T>(IEnumerable<T> items)
    : IEquatable<EquatableArray<T>>,
        IReadOnlyList<T>
{
    private readonly T[]? items = [.. items];

    public int Count => Items.Length;

    private T[] Items => items ?? [];

    public T this[int index] => Items[index];

    public bool Equals(EquatableArray<T> other) => Items.SequenceEqual(other.Items);

    public override bool Equals(object? obj) => obj is EquatableArray<T> other && Equals(other);

    public override int GetHashCode() =>
        Items.Aggregate(17, (hash, item) => hash * 31 + (item?.GetHashCode() ?? 0));

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)Items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
