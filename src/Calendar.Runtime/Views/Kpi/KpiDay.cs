using Calendaring.Events;

namespace Calendaring;

/// <summary>One cell of a KPI month. A record belongs to the day on which it starts.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class KpiDay<T> : DayModel
{
    internal KpiDay(KpiView<T> view, int number, Occurrence<T>[] events)
        : base(view, number)
    {
        Events = events;
        var options = view.Options;
        Indicators =
            options.Form == KpiForm.Standard
                ?
                [
                    .. events
                        .Take(options.MaxRows)
                        .Select(occurrence => new KpiIndicator<T>(
                            view,
                            occurrence,
                            occurrence.Quantity
                        )),
                ]
            : events.Length > 0 ? [Fill(view, events)]
            : [];
        More = options.Form == KpiForm.Standard ? events.Length - Indicators.Count : 0;
    }

    /// <summary>The records that start on the day.</summary>
    public IReadOnlyList<Occurrence<T>> Events { get; }

    /// <summary>
    /// Those that are drawn. The fill form has at most one, with the day's value.
    /// </summary>
    public IReadOnlyList<KpiIndicator<T>> Indicators { get; }

    /// <summary>How many records have no room for an indicator.</summary>
    public int More { get; }

    /// <summary><see cref="More"/> in words.</summary>
    public string MoreText => CalendarText.Fill(View.Text.More, More);

    /// <summary>Whether it belongs to another month.</summary>
    public bool IsAdjacentMonth => !View.Range.Contains(Number);

    private protected override string OwnClasses =>
        (Events.Count > 0 ? " event" : "") + (IsAdjacentMonth ? " adjacent-month" : "");

    private protected override Totals Add() => Totals.Of(Events, new(Number, Number));

    private static KpiIndicator<T> Fill(KpiView<T> view, Occurrence<T>[] events)
    {
        var measured = Array.FindAll(events, occurrence => occurrence.Quantity is not null);
        var source = view.Options.Aggregate switch
        {
            KpiAggregate.Min => measured.MinBy(occurrence => occurrence.Quantity),
            KpiAggregate.Max => measured.MaxBy(occurrence => occurrence.Quantity),
            _ => measured.LastOrDefault(),
        };
        return new(
            view,
            source ?? events[^1],
            source is null
                ? null
                : view.Options.Aggregate switch
                {
                    KpiAggregate.Sum => measured.Sum(occurrence => occurrence.Quantity),
                    KpiAggregate.Mean => measured.Average(occurrence => occurrence.Quantity),
                    _ => source.Quantity,
                }
        );
    }
}
