namespace Calendaring.Layout;

/// <summary>Lays overlapping cards beside each other.</summary>
internal static class SideBySide
{
    /// <summary>
    /// Gives each group of overlapping spans as few columns as possible, and widens each span into
    /// the free ones after it.
    /// </summary>
    /// <param name="spans">Sorted by start, and none empty.</param>
    /// <param name="placements">Receives each span's place.</param>
    public static void Place(ReadOnlySpan<Extent> spans, Span<Placement> placements)
    {
        using var lanes = new Scratch<int>(spans.Length);
        using var walls = new Scratch<int>(spans.Length);
        Lanes.Assign(spans, lanes.Span, walls.Span);

        var first = 0;
        while (first < spans.Length)
        {
            var size = GroupSize(spans[first..]);
            var columns = CountColumns(lanes.Span.Slice(first, size));
            for (var i = first; i < first + size; i++)
                placements[i] = PlaceInLane(lanes.Span[i], walls.Span[i], columns);

            first += size;
        }
    }

    /// <summary>The number of spans that a chain of overlaps links to the first, with it.</summary>
    private static int GroupSize(ReadOnlySpan<Extent> spans)
    {
        var groupEnd = spans[0].End;
        var size = 1;
        while (size < spans.Length && spans[size].Start < groupEnd)
        {
            groupEnd = Math.Max(groupEnd, spans[size].End);
            size++;
        }

        return size;
    }

    private static int CountColumns(ReadOnlySpan<int> lanes)
    {
        var highest = 0;
        foreach (var lane in lanes)
            highest = Math.Max(highest, lane);

        return highest + 1;
    }

    private static Placement PlaceInLane(int lane, int wall, int columns)
    {
        var columnsTaken = Math.Min(wall, columns) - lane;
        var left = (double)lane / columns;
        var width = (double)columnsTaken / columns;
        return new Placement(Depth: lane, left, width);
    }
}
