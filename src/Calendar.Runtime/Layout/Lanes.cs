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
        if (spans.IsEmpty)
            return 0;

        using var byEnd = new StableSort(spans.Length);
        for (var i = 0; i < spans.Length; i++)
            byEnd.Keys[i] = (long)spans[i].End - spans[0].Start;
        byEnd.Apply();

        var busy = new BusyLanes(spans.Length);
        using var spanInLane = new Scratch<int>(spans.Length);
        var endedCount = 0;
        for (var i = 0; i < spans.Length; i++)
        {
            // This stops at the span itself at the latest, since that is not empty.
            while (spans[byEnd.Order[endedCount]].End <= spans[i].Start)
            {
                busy.Release(lanes[byEnd.Order[endedCount]]);
                endedCount++;
            }

            var lane = busy.TakeLowestFree();
            lanes[i] = lane;
            walls[i] = busy.NextAbove(lane) ?? NoWall;
            spanInLane.Span[lane] = i;

            // Every lower lane is busy, so all but the nearest have a nearer wall already.
            if (lane > 0)
                walls[spanInLane.Span[lane - 1]] = lane;
        }

        return busy.EverUsed;
    }
}
