using Calendaring.Events;
using Calendaring.Views.Kpi;

namespace Calendaring;

/// <summary>One cell of a KPI month. A record belongs to the day on which it starts.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class KpiDay<T> : DayModel
{
    internal KpiDay(KpiView<T> view, int number, Occurrence<T>[] events)
        : base(view, number)
    {
        Events = events;
        if (view.Options.Form == KpiForm.Standard)
        {
            Indicators = DayIndicators.ForEach(view, events);
            More = events.Length - Indicators.Count;
        }
        else
        {
            Indicators = events.Length > 0 ? [DayIndicators.ForAll(view, events)] : [];
        }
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
    public string MoreText => View.Text.CountMore(More);

    /// <summary>Whether it belongs to another month.</summary>
    public bool IsAdjacentMonth => !View.Range.Contains(Number);

    private protected override string OwnClasses =>
        (Events.Count > 0 ? " event" : "") + (IsAdjacentMonth ? " adjacent-month" : "");

    private protected override Totals AddUp() => TotalsOf(Events);
}
