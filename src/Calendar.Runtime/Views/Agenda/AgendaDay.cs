using Calendaring.Events;

namespace Calendaring;

/// <summary>One day of an agenda.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class AgendaDay<T> : DayModel
{
    internal AgendaDay(CalendarView view, int number, Occurrence<T>[] events)
        : base(view, number) =>
        Entries = Array.ConvertAll(events, occurrence => new AgendaEntry<T>(
            view.Settings,
            occurrence,
            number
        ));

    /// <summary>A line for each event that touches the day.</summary>
    public IReadOnlyList<AgendaEntry<T>> Entries { get; }

    private protected override string OwnClasses => Entries.Count > 0 ? " event" : "";

    private protected override Totals Add() =>
        Totals.Of(Entries.Select(entry => entry.Event), new(Number, Number));
}
