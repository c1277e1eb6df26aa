namespace Calendaring.Layout;

/// <summary>Stacks spans along an axis of any length, such as the minutes of a day.</summary>
internal static class Lanes
{
    /// <summary>The wall of a span that nothing in a higher lane overlaps.</summary>
    public const int NoWall = int.MaxValue;

    /// <summary>
    /// Stacks spans into as few lanes as possible. Spans that only touch may share a lane.
    /// </summary>
    /// <param name="spans">Sorted by start, and none empty.</param>
    /// <param name="lanes">Receives each span's lane.</param>
    /// <param name="walls">
    /// Receives, for each span, the nearest higher lane with a span that overlaps it, or
    /// <see cref="NoWall"/>.
    /// </param>
    /// <returns>The number of lanes used.</returns>
    public static int Assign(ReadOnlySpan<Extent> spans, Span<int> lanes, Span<int> walls)
    {
        using var byEnd = new StableSort(spans.Length);
        for (var i = 0; i < spans.Length; i++)
            byEnd.Keys[i] = spans[i].End;
        byEnd.Apply();

        var free = new LaneSet(spans.Length);
        var busy = new LaneSet(spans.Length);
        using var spanInLane = new Scratch<int>(spans.Length);
        var laneCount = 0;
        var endedCount = 0;
        for (var i = 0; i < spans.Length; i++)
        {
            // This stops at the span itself at the latest, since that is not empty.
            while (spans[byEnd.Order[endedCount]].End <= spans[i].Start)
            {
                var vacated = lanes[byEnd.Order[endedCount]];
                busy.Remove(vacated);
                free.Add(vacated);
                endedCount++;
            }

            var lane = free.LowestFrom(0);
            if (lane == LaneSet.None)
                lane = laneCount++;

            var nextBusy = busy.LowestFrom(lane);
            walls[i] = nextBusy == LaneSet.None ? NoWall : nextBusy;

            free.Remove(lane);
            busy.Add(lane);
            lanes[i] = lane;
            spanInLane.Span[lane] = i;

            // Every lower lane is busy, so all but the nearest have a nearer wall already.
            if (lane > 0)
                walls[spanInLane.Span[lane - 1]] = lane;
        }

        return laneCount;
    }
}
