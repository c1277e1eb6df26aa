using Calendaring.Layout;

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
        List<Occurrence<T>> events,
        ReadOnlySpan<Extent> spans,
        ReadOnlySpan<int> days,
        int? maxLanes
    )
    {
        var runs = DayLanes.Fill(spans, days.Length, maxLanes ?? int.MaxValue);
        All = new Bar<T>[runs.Count];
        byColumn = new Bar<T>[days.Length][];
        for (int column = 0, next = 0; column < days.Length; column++)
        {
            var first = next;
            for (
                ;
                next < runs.Count && runs[next] is var run && run.Columns.Start == column;
                next++
            )
                All[next] = new(
                    events[run.Index],
                    run,
                    new(days[column], days[run.Columns.End - 1])
                );
            byColumn[column] = All[first..next];
        }
    }

    public Bar<T>[] All { get; }

    public Bar<T>[] From(int column) => byColumn[column];
}
