using System.Collections;

namespace Calendaring.Availability;

/// <summary>
/// A set of moments, as stretches in order, none empty and no two touching. It is immutable.
/// </summary>
internal sealed class Stretches : IReadOnlyList<Stretch>
{
    private readonly List<Stretch> inOrder;

    private Stretches(List<Stretch> inOrder) => this.inOrder = inOrder;

    public static Stretches None { get; } = new([]);

    public int Count => inOrder.Count;

    public Stretch this[int index] => inOrder[index];

    /// <summary>The moments in any of the stretches, which may come in any order.</summary>
    public static Stretches Union(IEnumerable<Stretch> stretches) => AtLeast(1, stretches);

    /// <summary>The moments that so many of the stretches have at once, or more.</summary>
    public static Stretches AtLeast(long count, IEnumerable<Stretch> stretches)
    {
        if (count == 0)
            return new Stretches([new Stretch(long.MinValue, long.MaxValue)]);

        var starts = new List<long>();
        var ends = new List<long>();
        foreach (var stretch in stretches.Where(stretch => !stretch.IsEmpty))
        {
            starts.Add(stretch.Start);
            ends.Add(stretch.End);
        }
        if (starts.Count < count)
            return None;

        starts.Sort();
        ends.Sort();

        // So many are under way from a start until that many fewer are left of those begun by then.
        var found = new List<Stretch>();
        var alreadyUnderWay = (int)count - 1;
        for (var index = alreadyUnderWay; index < starts.Count; index++)
            Append(found, new Stretch(starts[index], ends[index - alreadyUnderWay]));
        return new Stretches(found);
    }

    /// <summary>The moments of this set that the other lacks.</summary>
    public Stretches Without(Stretches other)
    {
        if (other.Count == 0)
            return this;

        var rest = new List<Stretch>();
        foreach (var stretch in inOrder)
        {
            var from = stretch.Start;
            foreach (var cut in other.Overlapping(stretch))
            {
                Append(rest, new Stretch(from, cut.Start));
                from = cut.End;
            }
            Append(rest, new Stretch(from, stretch.End));
        }
        return new Stretches(rest);
    }

    /// <summary>The moments that both sets have.</summary>
    public Stretches Intersect(Stretches other) => Without(Without(other));

    /// <summary>Whether the set has every moment of a stretch.</summary>
    public bool Covers(Stretch stretch)
    {
        var index = FirstEndingAfter(stretch.Start);
        return index < Count && inOrder[index].Intersect(stretch) == stretch;
    }

    /// <summary>The set's stretches that share a moment with another, whole and in order.</summary>
    public IEnumerable<Stretch> Overlapping(Stretch stretch)
    {
        var index = FirstEndingAfter(stretch.Start);
        while (index < Count && inOrder[index].Start < stretch.End)
            yield return inOrder[index++];
    }

    public IEnumerator<Stretch> GetEnumerator() => inOrder.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Adds a stretch that starts and ends no earlier than the last.</summary>
    private static void Append(List<Stretch> stretches, Stretch next)
    {
        if (next.IsEmpty)
            return;

        if (stretches is [.., var last] && next.Start <= last.End)
            stretches[^1] = last with { End = next.End };
        else
            stretches.Add(next);
    }

    private int FirstEndingAfter(long moment)
    {
        var low = 0;
        var high = Count;
        while (low < high)
        {
            var middle = low + (high - low) / 2;
            if (inOrder[middle].End > moment)
                high = middle;
            else
                low = middle + 1;
        }
        return low;
    }
}
