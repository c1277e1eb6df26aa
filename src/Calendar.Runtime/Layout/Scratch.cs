using System.Buffers;
using System.Runtime.CompilerServices;

namespace Calendaring.Layout;

/// <summary>Borrowed room for the steps of a calculation. It holds anything at first.</summary>
internal readonly ref struct Scratch<TItem>
    where TItem : unmanaged
{
    /// <summary>The pool keeps what it is given for long, so more is left to the collector.</summary>
    private const long MaxPooledBytes = 16 * 1024 * 1024;

    private readonly TItem[]? borrowed;

    public Scratch(int length)
    {
        if ((long)length * Unsafe.SizeOf<TItem>() > MaxPooledBytes)
        {
            Span = GC.AllocateUninitializedArray<TItem>(length);
            return;
        }

        borrowed = ArrayPool<TItem>.Shared.Rent(length);
        Span = borrowed.AsSpan(0, length);
    }

    public Span<TItem> Span { get; }

    public void Dispose()
    {
        if (borrowed is not null)
            ArrayPool<TItem>.Shared.Return(borrowed);
    }
}
