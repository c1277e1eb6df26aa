using Calendaring.Events;

namespace Calendaring;

/// <summary>One day of an agenda.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class AgendaDay<T> : DayModel
{
    internal AgendaDay(CalendarView view, int number, Occurrence<T>[] events)
        : base(view, number)
    {
        var entries = new AgendaEntry<T>[events.Length];
        for (var i = 0; i < entries.Length; i++)
            entries[i] = new AgendaEntry<T>(view.Settings, events[i], number);
        Entries = entries;
    }

    /// <summary>A line for each event that touches the day.</summary>
    public IReadOnlyList<AgendaEntry<T>> Entries { get; }

    private protected override string OwnClasses => Entries.Count > 0 ? " event" : "";

    private protected override Totals AddUp() => TotalsOf(Entries.Select(entry => entry.Event));
}
