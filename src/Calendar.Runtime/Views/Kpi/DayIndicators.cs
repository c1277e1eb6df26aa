namespace Calendaring.Views.Kpi;

/// <summary>Makes a day's indicators from the records that start on it.</summary>
internal static class DayIndicators
{
    /// <summary>The standard form: one for each record, as far as there is room.</summary>
    public static KpiIndicator<T>[] ForEach<T>(KpiView<T> view, Occurrence<T>[] events)
    {
        var indicators = new KpiIndicator<T>[Math.Min(events.Length, view.Options.MaxRows)];
        for (var i = 0; i < indicators.Length; i++)
            indicators[i] = new KpiIndicator<T>(view, events[i], events[i].Quantity);
        return indicators;
    }

    /// <summary>The fill form: one for the whole day, which has at least one record.</summary>
    public static KpiIndicator<T> ForAll<T>(KpiView<T> view, Occurrence<T>[] events)
    {
        var aggregate = view.Options.Aggregate;
        var measured = Array.FindAll(events, occurrence => occurrence.Quantity is not null);
        var source = aggregate switch
        {
            KpiAggregate.Min => measured.MinBy(occurrence => occurrence.Quantity),
            KpiAggregate.Max => measured.MaxBy(occurrence => occurrence.Quantity),
            _ => measured.LastOrDefault(),
        };
        if (source is null)
            return new KpiIndicator<T>(view, events[^1], value: null);

        var value = aggregate switch
        {
            KpiAggregate.Sum => measured.Sum(occurrence => occurrence.Quantity),
            KpiAggregate.Mean => measured.Average(occurrence => occurrence.Quantity),
            _ => source.Quantity,
        };
        return new KpiIndicator<T>(view, source, value);
    }
}
