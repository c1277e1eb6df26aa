using Calendaring.Layout;

namespace Calendaring.Events.Index;

/// <summary>Collects an unknown number of entries in borrowed memory.</summary>
internal sealed class EntryBuffer : IDisposable
{
    private const int FirstCapacity = 256;

    private Entry[] room = ScratchPool<Entry>.Rent(FirstCapacity);
    private int count;

    public ReadOnlySpan<Entry> Entries => room.AsSpan(0, count);

    public void Add(in Entry entry)
    {
        if (count == room.Length)
            Grow();

        room[count++] = entry;
    }

    public void Dispose() => ScratchPool<Entry>.Return(room);

    private void Grow()
    {
        var larger = ScratchPool<Entry>.Rent(2 * count);
        Entries.CopyTo(larger);
        ScratchPool<Entry>.Return(room);
        room = larger;
    }
}
