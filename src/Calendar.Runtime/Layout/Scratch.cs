namespace Calendaring.Layout;

/// <summary>Borrowed room for the steps of a calculation. It holds anything at first.</summary>
internal readonly ref struct Scratch<TItem>
    where TItem : unmanaged
{
    private readonly TItem[] borrowed;

    public Scratch(int length)
    {
        borrowed = ScratchPool<TItem>.Rent(length);
        Span = borrowed.AsSpan(0, length);
    }

    public Span<TItem> Span { get; }

    public void Dispose() => ScratchPool<TItem>.Return(borrowed);
}
