using System.Runtime.InteropServices;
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
        var eventDays = window.Days;
        var candidates = Candidates(days, eventDays, maxLanes ?? int.MaxValue);
        var places = CollectionsMarshal.AsSpan(candidates);

        using var spans = new Scratch<Extent>(places.Length);
        for (var i = 0; i < places.Length; i++)
        {
            var touched = eventDays[places[i]].Intersect(shownInRow);
            spans.Span[i] = new Extent(touched.First - row.First, touched.Last + 1 - row.First);
        }
        return new BarRow<T>(window.At(places), spans.Span, [.. row.Days], maxLanes);
    }

    /// <summary>
    /// The places of the row's events, each once. One that ends on a day where others before it fill
    /// every lane can have no bar, and is left out, so that a crowded row makes few occurrences.
    /// </summary>
    private static List<int> Candidates<T>(
        CalendarDay<T>[] days,
        ReadOnlySpan<DayRange> eventDays,
        int maxLanes
    )
    {
        var capacity = days.Sum(day => Math.Min(maxLanes, day.Places.Length));
        var candidates = new List<int>(capacity);

        // Events that began before the row are all met on its first day that has any.
        var isFirstWithEvents = true;
        foreach (var day in days)
        {
            var places = day.Places;
            for (var rank = 0; rank < places.Length; rank++)
            {
                var touched = eventDays[places[rank]];
                var isNew = isFirstWithEvents || touched.First == day.Number;
                var mayGetLane = rank < maxLanes || touched.Last > day.Number;
                if (isNew && mayGetLane)
                    candidates.Add(places[rank]);
            }

            if (places.Length > 0)
                isFirstWithEvents = false;
        }
        return candidates;
    }
}
