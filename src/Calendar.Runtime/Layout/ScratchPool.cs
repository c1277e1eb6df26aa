using System.Buffers;
using System.Runtime.CompilerServices;

namespace Calendaring.Layout;

/// <summary>Lends arrays, which are not cleared.</summary>
internal static class ScratchPool<TItem>
    where TItem : unmanaged
{
    /// <summary>The pool keeps what it is given for long, so more is left to the collector.</summary>
    private const int MaxPooledBytes = 16 * 1024 * 1024;

    /// <summary>A power of two, since the pool rounds lengths up to one.</summary>
    private static readonly int MaxPooledLength =
        1 << int.Log2(MaxPooledBytes / Unsafe.SizeOf<TItem>());

    /// <summary>An array of at least this length.</summary>
    public static TItem[] Rent(int length) =>
        length <= MaxPooledLength
            ? ArrayPool<TItem>.Shared.Rent(length)
            : GC.AllocateUninitializedArray<TItem>(length);

    public static void Return(TItem[] array)
    {
        if (array.Length <= MaxPooledLength)
            ArrayPool<TItem>.Shared.Return(array);
    }
}
