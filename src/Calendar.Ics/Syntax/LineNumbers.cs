namespace Calendaring.Ics.Syntax;

/// <summary>Leads from a position in the unfolded text back to a line of the file.</summary>
internal sealed class LineNumbers
{
    private readonly List<(int Position, int Count)> dropped = [];

    /// <summary>Some line ends stood at a position, and do so no more.</summary>
    public void NoteDropped(int position, int count)
    {
        if (count > 0)
            dropped.Add((position, count));
    }

    /// <summary>The line of each position, counted from 1.</summary>
    /// <param name="text">The unfolded text.</param>
    /// <param name="positions">In rising order.</param>
    public int[] Of(ReadOnlySpan<byte> text, IReadOnlyList<int> positions)
    {
        var lines = new int[positions.Count];
        var line = 1;
        var counted = 0;
        var nextDrop = 0;
        foreach (var (index, position) in positions.Index())
        {
            var passed = text[counted..position];
            line += passed.Count((byte)'\n') + passed.Count(FeedText.LooseBreak);
            counted = position;
            for (; nextDrop < dropped.Count && dropped[nextDrop].Position < position; nextDrop++)
                line += dropped[nextDrop].Count;

            lines[index] = line;
        }
        return lines;
    }
}
