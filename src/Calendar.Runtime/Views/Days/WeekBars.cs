using Calendaring.Events.Index;
using Calendaring.Layout;
using Calendaring.Time;

namespace Calendaring.Views.Days;

/// <summary>Turns the events of one row of days into bars.</summary>
internal static class WeekBars
{
    /// <param name="days">The row's cells.</param>
    /// <param name="window">The events that the cells' places point into.</param>
    /// <param name="shown">The grid's days that are not empty. Bars stop at their edge.</param>
    /// <param name="maxLanes">Null for no limit.</param>
    public static BarRow<T> Stack<T>(
        CalendarDay<T>[] days,
        Window<T> window,
        DayRange shown,
        int? maxLanes
    )
    {
        var row = DayRange.From(days[0].Number, days.Length);
        var shownInRow = shown.Intersect(row);
        var events = Candidates(days, window, maxLanes ?? int.MaxValue);

        var spans = new Extent[events.Count];
        for (var i = 0; i < spans.Length; i++)
        {
            var touched = events[i].Entry.Days.Intersect(shownInRow);
            spans[i] = new Extent(touched.First - row.First, touched.Last + 1 - row.First);
        }
        return new BarRow<T>(events, spans, [.. row.Days], maxLanes);
    }

    /// <summary>
    /// The row's events, each once. One that ends on a day where others before it fill every lane
    /// can have no bar, and is left out, so that a crowded row makes few occurrences.
    /// </summary>
    private static List<Occurrence<T>> Candidates<T>(
        CalendarDay<T>[] days,
        Window<T> window,
        int maxLanes
    )
    {
        var capacity = days.Sum(day => Math.Min(maxLanes, day.Places.Length));
        var events = new List<Occurrence<T>>(capacity);

        // Events that began before the row are all met on its first day that has any.
        var isFirstWithEvents = true;
        foreach (var day in days)
        {
            var places = day.Places;
            for (var rank = 0; rank < places.Length; rank++)
            {
                var touched = window.EntryAt(places[rank]).Days;
                var isNew = isFirstWithEvents || touched.First == day.Number;
                var mayGetLane = rank < maxLanes || touched.Last > day.Number;
                if (isNew && mayGetLane)
                    events.Add(window[places[rank]]);
            }

            if (places.Length > 0)
                isFirstWithEvents = false;
        }
        return events;
    }
}
