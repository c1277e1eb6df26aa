using System.Buffers;

namespace Calendaring.Common;

/// <summary>
/// Lends arrays, which are not cleared. The shared pool keeps what it is given for long, so those
/// over a length are left to the collector.
/// </summary>
/// <param name="maxPooledLength">A power of two, since the pool rounds lengths up to one.</param>
internal readonly struct CappedPool<TItem>(int maxPooledLength)
    where TItem : unmanaged
{
    /// <summary>An array of at least this length.</summary>
    public TItem[] Rent(int length) =>
        length <= maxPooledLength
            ? ArrayPool<TItem>.Shared.Rent(length)
            : GC.AllocateUninitializedArray<TItem>(length);

    public void Return(TItem[] array)
    {
        if (array.Length <= maxPooledLength)
            ArrayPool<TItem>.Shared.Return(array);
    }
}
