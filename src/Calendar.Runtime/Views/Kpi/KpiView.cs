using Calendaring.Events;
using Calendaring.Time;
using Calendaring.Views;
using Calendaring.Views.Kpi;
using static NodaTime.NodaConstants;

namespace Calendaring;

/// <summary>A month of indicators.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class KpiView<T> : MonthPage<T, KpiView<T>>
{
    internal KpiView(RecordSet<T> records, CalendarMonth month, KpiOptions options)
        : base(records, month, options.ForceSixRows)
    {
        Options = options;
        Levels = new KpiLevelCategories(Text);

        var byDay = KpiEvents.ByFirstDay(records, Cells, options);
        Days = [.. Cells.Days.Select(day => new KpiDay<T>(this, day, [.. byDay[day]]))];
        Weeks = [.. Days.Chunk(DaysPerWeek)];
        DaysOfTheWeek = [.. Days.Take(DaysPerWeek).Select(day => day.Weekday)];
    }

    /// <summary>The options that it was made with.</summary>
    public KpiOptions Options { get; }

    /// <summary>The labels of the seven columns.</summary>
    public IReadOnlyList<string> DaysOfTheWeek { get; }

    /// <summary>Every cell, row by row.</summary>
    public IReadOnlyList<KpiDay<T>> Days { get; }

    /// <summary>The cells in rows.</summary>
    public IReadOnlyList<IReadOnlyList<KpiDay<T>>> Weeks { get; }

    internal KpiLevelCategories Levels { get; }

    private protected override KpiView<T> At(RecordSet<T> records, DayRange page) =>
        new(records, MonthOf(page.First), Options);

    /// <summary>
    /// Only what colours an indicator needs explaining. Each has a mark, as a status does.
    /// </summary>
    private protected override Legend BuildLegend()
    {
        var used = Days.SelectMany(day => day.Indicators)
            .Select(indicator => indicator.Category)
            .OfType<EventCategory>()
            .ToHashSet();
        var ofRecords = LegendBuilder.Build(Records, Cells);
        var inOrder = Levels.All.Concat(ofRecords.Statuses).Concat(ofRecords.Types);
        return new Legend(types: [], statuses: [.. inOrder.Where(used.Contains)]);
    }
}
