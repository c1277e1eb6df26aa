using System.Buffers;
using System.Numerics;
using Calendaring.Time;

namespace Calendaring.Events.Index;

/// <summary>
/// Entries in display order, under a tree that knows the days which each block of them touches.
/// A query visits only blocks that hold a match, so one very long event does not make it scan the
/// rest.
/// </summary>
internal sealed class WindowIndex
{
    private const int BlockSize = 32;

    private readonly EntryList entries;
    private readonly int[] order;
    private readonly DayRange[] tree;

    /// <param name="entries">In input order. The index keeps the list.</param>
    public WindowIndex(EntryList entries)
    {
        this.entries = entries;
        order = entries.DisplayOrder();

        var leaves = (int)BitOperations.RoundUpToPowerOf2((uint)(order.Length / BlockSize + 1));
        tree = new DayRange[2 * leaves];
        for (var block = 0; block < leaves; block++)
        {
            var days = DayRange.None;
            foreach (var index in Block(block))
                days = Union(days, entries[index].Days);
            tree[leaves + block] = days;
        }
        for (var node = leaves - 1; node > 0; node--)
            tree[node] = Union(tree[2 * node], tree[2 * node + 1]);
    }

    /// <summary>Visits the entries that touch the days, in any order.</summary>
    public void Visit(DayRange days, EntryVisitor visitor)
    {
        var blocks = BlocksTouching(days);
        if (blocks.Count * BlockSize > entries.Count / 4)
        {
            // For so large a share, reading memory in order is faster than skipping the rest.
            for (var index = 0; index < entries.Count; index++)
            {
                if (entries[index].Days.Touches(days))
                    visitor(entries[index]);
            }
            return;
        }
        foreach (var block in blocks)
        {
            foreach (var index in Block(block))
            {
                if (entries[index].Days.Touches(days))
                    visitor(entries[index]);
            }
        }
    }

    /// <summary>The same entries in display order, without copying them.</summary>
    public Window<T> Window<T>(DayRange days, RecordSet<T> records)
    {
        var blocks = BlocksTouching(days);
        var (found, count) = (ArrayPool<int>.Shared.Rent(blocks.Count * BlockSize), 0);
        foreach (var block in blocks)
        {
            foreach (var index in Block(block))
            {
                if (entries[index].Days.Touches(days))
                    found[count++] = index;
            }
        }
        var window = new Window<T>(records, entries, found[..count]);
        ArrayPool<int>.Shared.Return(found);
        return window;
    }

    private static DayRange Union(DayRange a, DayRange b) =>
        new(Math.Min(a.First, b.First), Math.Max(a.Last, b.Last));

    private ReadOnlySpan<int> Block(int block) =>
        order.AsSpan()[
            Math.Min(order.Length, block * BlockSize)..Math.Min(
                order.Length,
                (block + 1) * BlockSize
            )
        ];

    private List<int> BlocksTouching(DayRange days)
    {
        var blocks = new List<int>();
        Descend(1);
        return blocks;

        void Descend(int node)
        {
            if (!tree[node].Touches(days))
                return;
            if (node >= tree.Length / 2)
            {
                blocks.Add(node - tree.Length / 2);
                return;
            }
            Descend(2 * node);
            Descend(2 * node + 1);
        }
    }
}
