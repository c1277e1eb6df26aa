namespace Calendaring.Recurrence.Expansion;

/// <summary>Applies BYSETPOS, which takes some of the times that a period has.</summary>
internal static class SetPositions
{
    /// <summary>The indexes that the positions take from a set, rising and each once.</summary>
    /// <param name="positions">From 1 for the first, or from -1 for the last.</param>
    /// <param name="size">The size of the set. Positions beyond it take nothing.</param>
    /// <param name="buffer">Holds the result. It is as long as the list of positions.</param>
    public static ReadOnlySpan<int> Pick(int[] positions, int size, Span<int> buffer)
    {
        for (var i = 0; i < positions.Length; i++)
            buffer[i] = positions[i] > 0 ? positions[i] - 1 : size + positions[i];

        buffer.Sort();
        var count = 0;
        foreach (var index in buffer)
        {
            var isDuplicate = count > 0 && buffer[count - 1] == index;
            if (index >= 0 && index < size && !isDuplicate)
                buffer[count++] = index;
        }

        return buffer[..count];
    }
}
