using System.Buffers;
using System.Numerics;

namespace Calendaring.Layout;

/// <summary>
/// A radix sort of indexes, in linear time. Fill <see cref="Keys"/> and <see cref="Apply"/> them,
/// once for each criterion, the least important first.
/// </summary>
internal readonly ref struct StableSort
{
    private const int MaxDigitBits = 11;

    private readonly long[] keyBuffer;
    private readonly int[] indexBuffer;

    public StableSort(int count)
    {
        keyBuffer = ArrayPool<long>.Shared.Rent(count);
        indexBuffer = ArrayPool<int>.Shared.Rent(2 * count);
        Keys = keyBuffer.AsSpan(0, count);
        Order = indexBuffer.AsSpan(0, count);
        for (var i = 0; i < count; i++)
            Order[i] = i;
    }

    /// <summary>
    /// A key for each item, by the item's original index. Applying them overwrites them.
    /// </summary>
    public Span<long> Keys { get; }

    /// <summary>The original indexes, in sorted order.</summary>
    public Span<int> Order { get; }

    public void Apply()
    {
        var bits = Shrink(Keys);
        if (bits == 0)
            return;
        var passes = (bits + MaxDigitBits - 1) / MaxDigitBits;
        var digitBits = (bits + passes - 1) / passes;
        var mask = (1 << digitBits) - 1;
        Span<int> starts = stackalloc int[mask + 1];
        var keys = Keys;
        var sorted = indexBuffer.AsSpan(keys.Length, keys.Length);
        for (var shift = 0; shift < bits; shift += digitBits)
        {
            starts.Clear();
            foreach (var key in keys)
                starts[(int)(key >> shift) & mask]++;
            for (int digit = 0, total = 0; digit < starts.Length; digit++)
                (starts[digit], total) = (total, total + starts[digit]);
            foreach (var index in Order)
                sorted[starts[(int)(keys[index] >> shift) & mask]++] = index;
            sorted.CopyTo(Order);
        }
    }

    public void Dispose()
    {
        ArrayPool<long>.Shared.Return(keyBuffer);
        ArrayPool<int>.Shared.Return(indexBuffer);
    }

    /// <summary>
    /// Counts keys from the least, in minutes where they are whole minutes of ticks, and returns
    /// the bits that they then need.
    /// </summary>
    private static int Shrink(Span<long> keys)
    {
        var (least, wholeMinutes) = (long.MaxValue, true);
        foreach (var key in keys)
            (least, wholeMinutes) = (
                Math.Min(least, key),
                wholeMinutes & key % TimeSpan.TicksPerMinute == 0
            );
        var used = 0L;
        foreach (ref var key in keys)
            used |= key = wholeMinutes ? (key - least) / TimeSpan.TicksPerMinute : key - least;
        return 64 - BitOperations.LeadingZeroCount((ulong)used);
    }
}
