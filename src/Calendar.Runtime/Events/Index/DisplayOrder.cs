using System.Runtime.CompilerServices;
using Calendaring.Layout;

namespace Calendaring.Events.Index;

/// <summary>Orders entries by start, then longer first, then by their records' positions.</summary>
internal static class DisplayOrder
{
    /// <summary>In minutes, four thousand years. The product of two such counts still fits a key.</summary>
    private const int MaxSteps = int.MaxValue;

    private const ulong OneMinute = TimeSpan.TicksPerMinute;
    private const ulong FiveMinutes = 5 * OneMinute;

    /// <summary>Leaves the indexes of the entries in the sort's order.</summary>
    public static void Sort(ReadOnlySpan<Entry> entries, StableSort sort)
    {
        // The sort is stable, so the least important criterion goes first.
        var spread = Spread.Of(entries);
        if (!spread.IsInInputOrder)
            SortByPosition(entries, sort);

        var isSorted =
            TrySortBySteps(entries, spread, sort, FiveMinutes)
            || TrySortBySteps(entries, spread, sort, OneMinute);
        if (!isSorted)
            SortByTicks(entries, spread, sort);
    }

    private static void SortByPosition(ReadOnlySpan<Entry> entries, StableSort sort)
    {
        for (var i = 0; i < entries.Length; i++)
            sort.Keys[i] = entries[i].Position;
        sort.Apply();
    }

    /// <summary>
    /// Times mostly differ by whole steps. A start and a length then fit in one key, which is the
    /// shorter the longer the step. Inlined, this divides by a constant.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TrySortBySteps(
        ReadOnlySpan<Entry> entries,
        Spread spread,
        StableSort sort,
        ulong step
    )
    {
        var lengthCount = spread.Longest / (long)step + 1;
        if (lengthCount > MaxSteps)
            return false;

        var keys = sort.Keys;
        for (var i = 0; i < entries.Length; i++)
        {
            ref readonly var entry = ref entries[i];
            var (later, startRest) = Math.DivRem((ulong)(entry.UtcStart - spread.Earliest), step);
            var (shorter, lengthRest) = Math.DivRem(
                (ulong)(spread.Longest - entry.ElapsedTicks),
                step
            );
            if (startRest != 0 || lengthRest != 0 || later > MaxSteps)
                return false;

            keys[i] = (long)later * lengthCount + (long)shorter;
        }

        sort.Apply();
        return true;
    }

    private static void SortByTicks(ReadOnlySpan<Entry> entries, Spread spread, StableSort sort)
    {
        for (var i = 0; i < entries.Length; i++)
            sort.Keys[i] = spread.Longest - entries[i].ElapsedTicks;
        sort.Apply();

        for (var i = 0; i < entries.Length; i++)
            sort.Keys[i] = entries[i].UtcStart - spread.Earliest;
        sort.Apply();
    }

    /// <summary>What keys are counted from, in ticks, and whether positions need sorting.</summary>
    private readonly record struct Spread(long Earliest, long Longest, bool IsInInputOrder)
    {
        public static Spread Of(ReadOnlySpan<Entry> entries)
        {
            var earliest = long.MaxValue;
            var longest = 0L;
            var lastPosition = 0;
            var isInInputOrder = true;
            foreach (ref readonly var entry in entries)
            {
                earliest = Math.Min(earliest, entry.UtcStart);
                longest = Math.Max(longest, entry.ElapsedTicks);
                isInInputOrder &= entry.Position >= lastPosition;
                lastPosition = entry.Position;
            }

            return new Spread(earliest, longest, isInInputOrder);
        }
    }
}
