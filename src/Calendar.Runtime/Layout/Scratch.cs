using System.Buffers;

namespace Calendaring.Layout;

/// <summary>Borrowed room for the steps of a calculation. It holds anything at first.</summary>
internal readonly ref struct Scratch<TItem>
    where TItem : unmanaged
{
    private readonly TItem[] buffer;

    public Scratch(int length)
    {
        buffer = ArrayPool<TItem>.Shared.Rent(length);
        Span = buffer.AsSpan(0, length);
    }

    public Span<TItem> Span { get; }

    public void Dispose() => ArrayPool<TItem>.Shared.Return(buffer);
}
