namespace Calendaring;

/// <summary>Events as bars over a row of days.</summary>
internal sealed class BarRow<T>
{
    private readonly Bar<T>[][] byColumn;

    /// <param name="events">Those that touch the shown days of the row, in order of precedence.</param>
    /// <param name="row">The row's days.</param>
    /// <param name="shown">The days that bars may cover.</param>
    /// <param name="maxLanes">Null for no limit.</param>
    public BarRow(List<Occurrence<T>> events, DayRange row, DayRange shown, int? maxLanes)
    {
        var spans = new Extent[events.Count];
        for (var i = 0; i < spans.Length; i++)
        {
            var days = events[i].Entry.Days.Intersect(row).Intersect(shown);
            spans[i] = new(days.First - row.First, days.Last + 1 - row.First);
        }

        var runs = DayLanes.Fill(spans, row.Count, maxLanes ?? int.MaxValue);
        All = new Bar<T>[runs.Count];
        byColumn = new Bar<T>[row.Count][];
        for (int column = 0, next = 0; column < row.Count; column++)
        {
            var first = next;
            for (; next < runs.Count && runs[next].Columns.Start == column; next++)
                All[next] = new(events[runs[next].Index], runs[next], DayRange.From(row.First + column, runs[next].Columns.End - column));
            byColumn[column] = All[first..next];
        }
    }

    public Bar<T>[] All { get; }

    public Bar<T>[] From(int column) => byColumn[column];
}
