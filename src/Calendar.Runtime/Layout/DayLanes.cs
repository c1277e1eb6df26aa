namespace Calendaring.Layout;

/// <summary>Stacks bars over a row of a few columns, such as the days of a week.</summary>
internal static class DayLanes
{
    /// <summary>
    /// Gives each span the lowest free lane, which it keeps to its end. A span that finds none
    /// waits, in order, and is shown from the first column that has one. So no lane is spare, and a
    /// column hides only what cannot fit.
    /// </summary>
    /// <param name="spans">In order of precedence.</param>
    /// <param name="columns">The number of columns.</param>
    /// <param name="maxLanes">The number of lanes that may be used.</param>
    /// <param name="runs">Room for one run for each span.</param>
    /// <returns>The runs that there are, by column and then by lane.</returns>
    public static Span<LaneRun> Fill(
        ReadOnlySpan<Extent> spans,
        int columns,
        int maxLanes,
        Span<LaneRun> runs
    )
    {
        var runCount = 0;
        var laneEnds = new int[Math.Min(maxLanes, spans.Length)];
        var isPlaced = new bool[spans.Length];
        var areByStart = AreByStart(spans);
        var firstWaiting = 0;
        for (var column = 0; column < columns; column++)
        {
            firstWaiting = NextWaiting(spans, isPlaced, firstWaiting, column);
            var lane = 0;
            for (var index = firstWaiting; index < spans.Length; index++)
            {
                var span = spans[index];
                if (areByStart && span.Start > column)
                    break;
                if (isPlaced[index] || !span.Contains(column))
                    continue;

                lane = NextFreeLane(laneEnds, lane, column);
                if (lane == laneEnds.Length)
                    break;

                isPlaced[index] = true;
                laneEnds[lane] = span.End;
                runs[runCount++] = new LaneRun(index, new Extent(column, span.End), lane);
            }
        }

        return runs[..runCount];
    }

    /// <summary>If so, as in a month, a column need not look at the spans of later ones.</summary>
    private static bool AreByStart(ReadOnlySpan<Extent> spans)
    {
        for (var index = 1; index < spans.Length; index++)
        {
            if (spans[index].Start < spans[index - 1].Start)
                return false;
        }

        return true;
    }

    /// <summary>The first span from an index on that has no lane yet, and is not over.</summary>
    private static int NextWaiting(
        ReadOnlySpan<Extent> spans,
        bool[] isPlaced,
        int index,
        int column
    )
    {
        while (index < spans.Length && (isPlaced[index] || spans[index].End <= column))
            index++;

        return index;
    }

    /// <summary>The first free lane from this one on; the number of lanes if none is.</summary>
    private static int NextFreeLane(int[] laneEnds, int lane, int column)
    {
        while (lane < laneEnds.Length && laneEnds[lane] > column)
            lane++;

        return lane;
    }
}
