using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Time;
using Calendaring.Views.Pages;

namespace Calendaring;

/// <summary>A list of events by day.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class AgendaView<T> : CalendarView<T, AgendaView<T>>
{
    private readonly Totals totals;

    internal AgendaView(RecordSet<T> records, DayRange range, AgendaOptions options)
        : base(records, range, Paging.For(range, records.Settings.Formats.System))
    {
        Options = options;
        var events = records.TouchingByDay(range);
        totals = Totals.Of(events.Touching(range), range);
        Days = [.. ListDays(events)];
    }

    /// <summary>The options that it was made with.</summary>
    public AgendaOptions Options { get; }

    /// <summary>The days that have events, or all days if the options say so.</summary>
    public IReadOnlyList<AgendaDay<T>> Days { get; }

    /// <summary>How many events start on the view's days.</summary>
    public int Count => totals.Count;

    /// <summary>The sum of their quantities.</summary>
    public decimal Quantity => totals.Quantity;

    /// <inheritdoc cref="DayModel.Summary"/>
    public string Summary => totals.LongText(Settings);

    private protected override AgendaView<T> At(RecordSet<T> records, DayRange page) =>
        new(records, page, Options);

    private IEnumerable<AgendaDay<T>> ListDays(Window<T> events)
    {
        var placesByDay = events.ByDay(Range);
        for (var day = Range.First; day <= Range.Last; day++)
        {
            var places = placesByDay[day - Range.First];
            if (places.Length > 0 || Options.ShowEmptyDays)
                yield return new AgendaDay<T>(this, day, events.At(places));
        }
    }
}
