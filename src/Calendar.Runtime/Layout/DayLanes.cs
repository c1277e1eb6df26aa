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
    /// <returns>At most one run for each span, by column and then by lane.</returns>
    public static List<LaneRun> Fill(ReadOnlySpan<Extent> spans, int columns, int maxLanes)
    {
        var runs = new List<LaneRun>((int)Math.Min(spans.Length, (long)maxLanes * columns));
        var laneEnds = new int[Math.Min(maxLanes, spans.Length)];
        var placed = new bool[spans.Length];
        var firstWaiting = 0;
        for (var column = 0; column < columns; column++)
        {
            while (
                firstWaiting < spans.Length
                && (placed[firstWaiting] || spans[firstWaiting].End <= column)
            )
                firstWaiting++;
            for (int index = firstWaiting, lane = 0; index < spans.Length; index++)
            {
                if (placed[index] || spans[index].Start > column || spans[index].End <= column)
                    continue;
                while (lane < laneEnds.Length && laneEnds[lane] > column)
                    lane++;
                if (lane == laneEnds.Length)
                    break;
                (placed[index], laneEnds[lane]) = (true, spans[index].End);
                runs.Add(new(index, new(column, spans[index].End), lane));
            }
        }
        return runs;
    }
}
