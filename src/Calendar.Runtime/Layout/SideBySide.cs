namespace Calendaring.Layout;

internal static class SideBySide
{
    /// <summary>
    /// Gives each group of overlapping spans as few columns as possible, and widens each span into
    /// the free ones after it.
    /// </summary>
    /// <param name="spans">Sorted by start, and none empty.</param>
    public static Placement[] Place(ReadOnlySpan<Extent> spans)
    {
        var (lanes, walls) = (new int[spans.Length], new int[spans.Length]);
        Lanes.Assign(spans, lanes, walls);

        var placements = new Placement[spans.Length];
        for (int first = 0, next = 0; first < spans.Length; first = next)
        {
            var columns = 0;
            for (
                var groupEnd = spans[first].End;
                next < spans.Length && spans[next].Start < groupEnd;
                next++
            )
                (groupEnd, columns) = (
                    Math.Max(groupEnd, spans[next].End),
                    Math.Max(columns, lanes[next] + 1)
                );
            for (var i = first; i < next; i++)
                placements[i] = new(
                    lanes[i],
                    (double)lanes[i] / columns,
                    (double)(Math.Min(walls[i], columns) - lanes[i]) / columns
                );
        }
        return placements;
    }
}
