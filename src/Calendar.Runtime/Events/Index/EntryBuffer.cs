using System.Buffers;

namespace Calendaring.Events.Index;

/// <summary>Collects an unknown number of entries in borrowed memory.</summary>
internal sealed class EntryBuffer : IDisposable
{
    private const int FirstCapacity = 256;

    private Entry[] room = ArrayPool<Entry>.Shared.Rent(FirstCapacity);
    private int count;

    public ReadOnlySpan<Entry> Entries => room.AsSpan(0, count);

    public void Add(in Entry entry)
    {
        if (count == room.Length)
            Grow();

        room[count++] = entry;
    }

    public void Dispose() => ArrayPool<Entry>.Shared.Return(room);

    private void Grow()
    {
        var larger = ArrayPool<Entry>.Shared.Rent(2 * count);
        Entries.CopyTo(larger);
        ArrayPool<Entry>.Shared.Return(room);
        room = larger;
    }
}
