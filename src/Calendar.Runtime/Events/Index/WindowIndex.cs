using System.Numerics;
using Calendaring.Layout;
using Calendaring.Time;

namespace Calendaring.Events.Index;

/// <summary>
/// Entries in display order, under a tree that knows the days which each block of them touches.
/// A query visits only blocks that hold a match, so one very long event does not make it scan the
/// rest.
/// </summary>
internal sealed class WindowIndex
{
    /// <summary>A block lies within one page of the list.</summary>
    private const int BlockSize = EntryList.PageSize / 16;

    private const int Root = 1;

    /// <summary>
    /// Once a query may match one entry in this many, it is faster to go over all of a long list in
    /// the order of its records than to skip the rest.
    /// </summary>
    private const int ScanRatio = 4;

    private readonly EntryList entries;

    /// <summary>
    /// The days under each node of a binary tree. Node n has the children 2n and 2n + 1, and the
    /// second half of the array holds the leaves, one for each block.
    /// </summary>
    private readonly DayRange[] tree;

    public WindowIndex(EntryList entries)
    {
        this.entries = entries;

        var blockCount = entries.Count / BlockSize + 1;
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
        if (IsScanFaster(blocks))
        {
            entries.VisitAsGiven(days, visitor);
            return;
        }

        foreach (var block in blocks)
        {
            foreach (ref readonly var entry in EntriesIn(block))
            {
                if (entry.Days.Touches(days))
                    visitor(entry);
            }
        }
    }

    /// <summary>Visits the entries that start on the days, in any order.</summary>
    /// <param name="days">The days.</param>
    /// <param name="recordCount">More than any entry's position.</param>
    /// <param name="visitor">Gets each one's position and first day.</param>
    public void VisitStarts(DayRange days, int recordCount, StartVisitor visitor)
    {
        var blocks = BlocksTouching(days);
        if (IsScanFaster(blocks))
        {
            VisitStartsByPosition(days, recordCount, visitor);
            return;
        }

        foreach (var block in blocks)
        {
            foreach (ref readonly var entry in EntriesIn(block))
            {
                if (days.Contains(entry.Days.First))
                    visitor(entry.Position, entry.Days.First);
            }
        }
    }

    /// <summary>The entries that touch the days, in display order, without copying them.</summary>
    public Window<T> Window<T>(DayRange days, RecordSet<T> records)
    {
        var blocks = BlocksTouching(days);
        using var room = new Scratch<int>(blocks.Count * BlockSize);
        var count = 0;
        foreach (var block in blocks)
            count += FindIn(block, days, room.Span[count..]);

        return new Window<T>(records, entries, room.Span[..count].ToArray());
    }

    private bool IsScanFaster(List<int> blocks) =>
        entries.IsLong && blocks.Count * BlockSize > entries.Count / ScanRatio;

    /// <summary>Only the days are put in the records' order, which is less to move than entries.</summary>
    private void VisitStartsByPosition(DayRange days, int recordCount, StartVisitor visitor)
    {
        const int NoStart = int.MinValue;

        using var firstDays = new Scratch<int>(recordCount);
        firstDays.Span.Fill(NoStart);
        for (var index = 0; index < entries.Count; index++)
        {
            ref readonly var entry = ref entries[index];
            firstDays.Span[entry.Position] = entry.Days.First;
        }

        for (var position = 0; position < recordCount; position++)
        {
            if (days.Contains(firstDays.Span[position]))
                visitor(position, firstDays.Span[position]);
        }
    }

    /// <summary>Notes the indexes of a block's entries that touch the days, and counts them.</summary>
    private int FindIn(int block, DayRange days, Span<int> indexes)
    {
        var candidates = EntriesIn(block);
        var count = 0;
        for (var i = 0; i < candidates.Length; i++)
        {
            if (candidates[i].Days.Touches(days))
                indexes[count++] = block * BlockSize + i;
        }

        return count;
    }

    /// <summary>The last blocks may be short or empty.</summary>
    private ReadOnlySpan<Entry> EntriesIn(int block) => entries.Slice(block * BlockSize, BlockSize);

    private DayRange DaysOf(int block)
    {
        var days = DayRange.None;
        foreach (ref readonly var entry in EntriesIn(block))
            days = days.Including(entry.Days);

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
