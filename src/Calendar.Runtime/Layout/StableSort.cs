using System.Numerics;

namespace Calendaring.Layout;

/// <summary>
/// A radix sort of indexes, in linear time. Fill <see cref="Keys"/> and <see cref="Apply"/> them,
/// once for each criterion, the least important first.
/// </summary>
internal readonly ref struct StableSort
{
    private const int MinDigitBits = 6;

    /// <summary>The buckets of so many bits fit on the stack and in the fastest cache.</summary>
    private const int MaxDigitBits = 12;

    private readonly long[] keyBuffer;

    /// <summary>Holds the order, and after it the room that a pass sorts into.</summary>
    private readonly int[] indexBuffer;

    public StableSort(int count)
    {
        keyBuffer = ScratchPool<long>.Rent(count);
        indexBuffer = ScratchPool<int>.Rent(2 * count);
        Keys = keyBuffer.AsSpan(0, count);
        Order = indexBuffer.AsSpan(0, count);

        var order = Order;
        for (var i = 0; i < order.Length; i++)
            order[i] = i;
    }

    /// <summary>
    /// A key for each item, by the item's original index. None may be negative, and the smaller
    /// they are, the faster the sort.
    /// </summary>
    public Span<long> Keys { get; }

    /// <summary>The original indexes, in sorted order.</summary>
    public Span<int> Order { get; }

    /// <summary>Sorts by the keys. Items with equal keys keep the order that they had.</summary>
    public void Apply()
    {
        var usedBits = UsedBits(Keys);
        if (usedBits == 0)
            return;

        // Low bits that no key has, as in ticks of whole minutes, need no pass.
        var firstBit = BitOperations.TrailingZeroCount(usedBits);
        var endBit = BitOperations.Log2(usedBits) + 1;
        var keyBits = endBit - firstBit;

        // As few passes as possible, with the bits shared out evenly among them.
        var passes = DivideRoundingUp(keyBits, MostDigitBits(Keys.Length));
        var digitBits = DivideRoundingUp(keyBits, passes);
        Span<int> buckets = stackalloc int[1 << digitBits];
        for (var shift = firstBit; shift < endBit; shift += digitBits)
            SortByDigit(shift, buckets);
    }

    public void Dispose()
    {
        ScratchPool<long>.Return(keyBuffer);
        ScratchPool<int>.Return(indexBuffer);
    }

    private static int DivideRoundingUp(int value, int divisor) => (value + divisor - 1) / divisor;

    /// <summary>A pass also goes over its buckets, so those should not far outnumber the items.</summary>
    private static int MostDigitBits(int count) =>
        Math.Clamp(BitOperations.Log2((uint)count) + 2, MinDigitBits, MaxDigitBits);

    private static ulong UsedBits(ReadOnlySpan<long> keys)
    {
        var usedBits = 0L;
        foreach (var key in keys)
            usedBits |= key;

        return (ulong)usedBits;
    }

    /// <summary>One pass of a counting sort.</summary>
    /// <param name="shift">The digit's lowest bit.</param>
    /// <param name="buckets">Scratch space, with a place for each value of the digit.</param>
    private void SortByDigit(int shift, Span<int> buckets)
    {
        var keys = Keys;
        var mask = buckets.Length - 1;
        buckets.Clear();
        foreach (var key in keys)
            buckets[(int)(key >> shift) & mask]++;

        // Each bucket's size gives way to the place of its next item.
        var total = 0;
        foreach (ref var bucket in buckets)
        {
            var size = bucket;
            bucket = total;
            total += size;
        }

        var sorted = indexBuffer.AsSpan(keys.Length, keys.Length);
        foreach (var index in Order)
        {
            var digit = (int)(keys[index] >> shift) & mask;
            sorted[buckets[digit]++] = index;
        }

        sorted.CopyTo(Order);
    }
}
