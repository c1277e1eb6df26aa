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
    private const int Root = 1;

    /// <summary>
    /// Once a query may match one entry in this many, reading all of them as they lie in memory is
    /// faster than skipping the rest.
    /// </summary>
    private const int ScanRatio = 4;

    private readonly EntryList entries;

    /// <summary>The indexes of the entries, in display order.</summary>
    private readonly int[] order;

    /// <summary>
    /// The days under each node of a binary tree. Node n has the children 2n and 2n + 1, and the
    /// second half of the array holds the leaves, one for each block.
    /// </summary>
    private readonly DayRange[] tree;

    /// <param name="entries">In input order. The index keeps the list.</param>
    public WindowIndex(EntryList entries)
    {
        this.entries = entries;
        order = entries.DisplayOrder();

        var blockCount = order.Length / BlockSize + 1;
        var leafCount = (int)BitOperations.RoundUpToPowerOf2((uint)blockCount);
        tree = new DayRange[2 * leafCount];
        for (var block = 0; block < leafCount; block++)
            tree[FirstLeaf + block] = DaysOf(block);

        for (var node = FirstLeaf - 1; node >= Root; node--)
            tree[node] = tree[2 * node].Including(tree[2 * node + 1]);
    }

    private int FirstLeaf => tree.Length / 2;

    /// <summary>Visits the entries that touch the days, in any order.</summary>
    public void Visit(DayRange days, EntryVisitor visitor)
    {
        var blocks = BlocksTouching(days);
        if (blocks.Count * BlockSize > entries.Count / ScanRatio)
            ScanAll(days, visitor);
        else
            ScanBlocks(blocks, days, visitor);
    }

    /// <summary>The same entries in display order, without copying them.</summary>
    public Window<T> Window<T>(DayRange days, RecordSet<T> records)
    {
        var blocks = BlocksTouching(days);
        var buffer = ArrayPool<int>.Shared.Rent(blocks.Count * BlockSize);
        var count = 0;
        foreach (var block in blocks)
        {
            foreach (var index in IndexesIn(block))
            {
                if (entries[index].Days.Touches(days))
                    buffer[count++] = index;
            }
        }

        var indexes = buffer[..count];
        ArrayPool<int>.Shared.Return(buffer);
        return new Window<T>(records, entries, indexes);
    }

    private void ScanAll(DayRange days, EntryVisitor visitor)
    {
        for (var index = 0; index < entries.Count; index++)
        {
            if (entries[index].Days.Touches(days))
                visitor(entries[index]);
        }
    }

    private void ScanBlocks(List<int> blocks, DayRange days, EntryVisitor visitor)
    {
        foreach (var block in blocks)
        {
            foreach (var index in IndexesIn(block))
            {
                if (entries[index].Days.Touches(days))
                    visitor(entries[index]);
            }
        }
    }

    /// <summary>The last blocks may be short or empty.</summary>
    private ReadOnlySpan<int> IndexesIn(int block)
    {
        var start = Math.Min(block * BlockSize, order.Length);
        var end = Math.Min(start + BlockSize, order.Length);
        return order.AsSpan(start..end);
    }

    private DayRange DaysOf(int block)
    {
        var days = DayRange.None;
        foreach (var index in IndexesIn(block))
            days = days.Including(entries[index].Days);

        return days;
    }

    /// <summary>The blocks that may hold a match, in order.</summary>
    private List<int> BlocksTouching(DayRange days)
    {
        var blocks = new List<int>();
        CollectBlocks(Root, days, blocks);
        return blocks;
    }

    private void CollectBlocks(int node, DayRange days, List<int> blocks)
    {
        if (!tree[node].Touches(days))
            return;

        if (node >= FirstLeaf)
        {
            blocks.Add(node - FirstLeaf);
            return;
        }

        CollectBlocks(2 * node, days, blocks);
        CollectBlocks(2 * node + 1, days, blocks);
    }
}
