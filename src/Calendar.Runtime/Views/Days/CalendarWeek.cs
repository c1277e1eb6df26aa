using NodaTime.Calendars;

namespace Calendaring;

/// <summary>One row of a grid of days.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarWeek<T> : TemplateModel
{
    private readonly DayRange range;
    private readonly Lazy<BarRow<T>> row;

    internal CalendarWeek(CalendarDay<T>[] days, DayRange shown, int? maxRows)
    {
        range = DayRange.From(days[0].Number, days.Length);
        Days = days;
        row = new(() => Stack(EventsOf(days), shown.Intersect(range), maxRows));
        foreach (var day in days)
            day.Week = this;
    }

    /// <summary>The ISO week number of the row's Thursday.</summary>
    public int Number => WeekYearRules.Iso.GetWeekOfWeekYear(Thursday);

    /// <summary>The year that <see cref="Number"/> counts in.</summary>
    public int Year => Thursday.Year;

    /// <summary>The row's cells: seven, but for the last row of a run of days.</summary>
    public IReadOnlyList<CalendarDay<T>> Days { get; }

    /// <summary>The bars across the row, by column and then by lane. Bars in one lane never overlap.</summary>
    public IReadOnlyList<Bar<T>> Bars => row.Value.All;

    private LocalDate Thursday => Epoch.ToDate(Epoch.WeekStart(range.First + 6, DayOfWeek.Thursday));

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

    private static List<Occurrence<T>> EventsOf(CalendarDay<T>[] days)
    {
        var events = new List<Occurrence<T>>(days.Sum(day => day.Events.Count));
        foreach (var day in days)
        {
            var isFirstWithEvents = events.Count == 0;
            foreach (var occurrence in day.Events)
            {
                if (isFirstWithEvents || occurrence.Entry.Days.First == day.Number)
                    events.Add(occurrence);
            }
        }
        return events;
    }
}
