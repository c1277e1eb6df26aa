using Calendaring.Events.Index;
using Calendaring.Layout;
using Calendaring.Time;
using Calendaring.Views.Days;
using NodaTime.Calendars;

namespace Calendaring;

/// <summary>One row of a grid of days.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarWeek<T> : TemplateModel
{
    private readonly DayRange range;
    private readonly Lazy<BarRow<T>> row;

    internal CalendarWeek(CalendarDay<T>[] days, Window<T> window, DayRange shown, int? maxRows)
    {
        range = DayRange.From(days[0].Number, days.Length);
        Days = days;
        row = new(() =>
            Stack(
                Candidates(days, window, maxRows ?? int.MaxValue),
                shown.Intersect(range),
                maxRows
            )
        );
        foreach (var day in days)
            day.Week = this;
    }

    /// <summary>The ISO week number of the row's Thursday.</summary>
    public int Number => WeekYearRules.Iso.GetWeekOfWeekYear(Thursday);

    /// <summary>The year that <see cref="Number"/> counts in.</summary>
    public int Year => Thursday.Year;

    /// <summary>The row's cells: seven, but for the last row of a run of days.</summary>
    public IReadOnlyList<CalendarDay<T>> Days { get; }

    /// <summary>
    /// The bars across the row, by column and then by lane. Bars in one lane never overlap.
    /// </summary>
    public IReadOnlyList<Bar<T>> Bars => row.Value.All;

    private LocalDate Thursday =>
        Epoch.ToDate(Epoch.WeekStart(range.First + 6, DayOfWeek.Thursday));

    internal IReadOnlyList<Bar<T>> BarsFrom(int day) => row.Value.From(day - range.First);

    private BarRow<T> Stack(List<Occurrence<T>> events, DayRange shown, int? maxRows)
    {
        var spans = new Extent[events.Count];
        for (var i = 0; i < spans.Length; i++)
        {
            var days = events[i].Entry.Days.Intersect(shown);
            spans[i] = new(days.First - range.First, days.Last + 1 - range.First);
        }
        return new(events, spans, [.. range.Days], maxRows);
    }

    /// <summary>
    /// The row's events, each once. One that ends on a day where others before it fill every lane
    /// can have no bar, and is left out.
    /// </summary>
    private static List<Occurrence<T>> Candidates(
        CalendarDay<T>[] days,
        Window<T> window,
        int maxRows
    )
    {
        var events = new List<Occurrence<T>>(days.Sum(day => Math.Min(maxRows, day.Places.Length)));
        var isFirst = true;
        foreach (var day in days)
        {
            var places = day.Places;
            for (var i = 0; i < places.Length; i++)
            {
                var touched = window.EntryAt(places[i]).Days;
                if (
                    (isFirst || touched.First == day.Number)
                    && (i < maxRows || touched.Last > day.Number)
                )
                    events.Add(window[places[i]]);
            }
            isFirst &= places.Length == 0;
        }
        return events;
    }
}
