namespace Calendaring.Layout;

internal static class Lanes
{
    /// <summary>
    /// Stacks spans into as few lanes as possible. Spans that only touch may share a lane.
    /// </summary>
    /// <param name="spans">Sorted by start, and none empty.</param>
    /// <param name="lanes">Receives each span's lane.</param>
    /// <param name="walls">
    /// Receives, for each span, the nearest higher lane with a span that overlaps it, or
    /// int.MaxValue.
    /// </param>
    /// <returns>The number of lanes used.</returns>
    public static int Assign(ReadOnlySpan<Extent> spans, Span<int> lanes, Span<int> walls)
    {
        using var byEnd = new StableSort(spans.Length);
        for (var i = 0; i < spans.Length; i++)
            byEnd.Keys[i] = spans[i].End;
        byEnd.Apply();

        var (free, busy) = (new LaneSet(spans.Length), new LaneSet(spans.Length));
        var occupants = new int[spans.Length];
        var (used, ended) = (0, 0);
        for (var i = 0; i < spans.Length; i++)
        {
            for (; spans[byEnd.Order[ended]].End <= spans[i].Start; ended++)
            {
                busy.Remove(lanes[byEnd.Order[ended]]);
                free.Add(lanes[byEnd.Order[ended]]);
            }
            var lane = free.From(0) is >= 0 and var lowest ? lowest : used++;
            walls[i] = busy.From(lane) is >= 0 and var above ? above : int.MaxValue;
            free.Remove(lane);
            busy.Add(lane);
            (lanes[i], occupants[lane]) = (lane, i);

            // Every lower lane is busy, so all but the nearest have a nearer wall already.
            if (lane > 0)
                walls[occupants[lane - 1]] = lane;
        }
        return used;
    }
}
