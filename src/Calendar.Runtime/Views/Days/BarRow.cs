using Calendaring.Layout;
using Calendaring.Time;

namespace Calendaring.Views.Days;

/// <summary>Events as bars over a row of columns.</summary>
internal sealed class BarRow<T>
{
    private readonly Bar<T>[][] byColumn;

    /// <param name="events">In order of precedence.</param>
    /// <param name="spans">The columns that each covers.</param>
    /// <param name="days">The day of each column.</param>
    /// <param name="maxLanes">Null for no limit.</param>
    public BarRow(
        ReadOnlySpan<Occurrence<T>> events,
        ReadOnlySpan<Extent> spans,
        ReadOnlySpan<int> days,
        int? maxLanes
    )
    {
        using var runRoom = new Scratch<LaneRun>(spans.Length);
        var runs = DayLanes.Fill(spans, days.Length, maxLanes ?? int.MaxValue, runRoom.Span);
        All = new Bar<T>[runs.Length];

        // Storing through a span spares the array's type check for each bar.
        var room = All.AsSpan();
        for (var i = 0; i < room.Length; i++)
        {
            var run = runs[i];
            var barDays = new DayRange(days[run.Columns.Start], days[run.Columns.End - 1]);
            room[i] = new Bar<T>(events[run.Index], run, barDays);
        }
        byColumn = GroupByColumn(All, days.Length);
    }

    /// <summary>The bars by column, and then by lane.</summary>
    public Bar<T>[] All { get; }

    /// <summary>The bars that begin in a column, by lane.</summary>
    public Bar<T>[] StartingIn(int column) => byColumn[column];

    public int CountLanes() => All.Length == 0 ? 0 : All.Max(bar => bar.Lane) + 1;

    /// <summary>Folds the bars in a lane and in those below it.</summary>
    /// <returns>For each column, how many of them lie over it.</returns>
    public int[] FoldFromLane(int lane)
    {
        var counts = new int[byColumn.Length];
        foreach (var bar in All.Where(bar => bar.Lane >= lane))
        {
            bar.IsFolded = true;
            for (var column = bar.Column; column < bar.Column + bar.Span; column++)
                counts[column]++;
        }
        return counts;
    }

    private static Bar<T>[][] GroupByColumn(Bar<T>[] bars, int columnCount)
    {
        var groups = new Bar<T>[columnCount][];
        var next = 0;
        for (var column = 0; column < columnCount; column++)
        {
            var first = next;
            while (next < bars.Length && bars[next].Column == column)
                next++;
            groups[column] = bars[first..next];
        }
        return groups;
    }
}
