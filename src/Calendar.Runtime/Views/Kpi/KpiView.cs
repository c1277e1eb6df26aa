using Calendaring.Events;
using Calendaring.Time;

namespace Calendaring;

/// <summary>A month of indicators.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class KpiView<T> : MonthPage<T, KpiView<T>>
{
    internal KpiView(RecordSet<T> records, CalendarMonth month, KpiOptions options)
        : base(records, month, options.ForceSixRows)
    {
        Options = options;
        Levels =
        [
            new EventCategory("success", "#c9ecd3", "#11452a", Text.Success).Finish(null, "✓"),
            new EventCategory("warning", "#fbdf9b", "#563a00", Text.Warning).Finish(null, "!"),
            new EventCategory("danger", "#c43c32", "#ffffff", Text.Danger).Finish(null, "×"),
        ];

        var events = records
            .Touching(Cells)
            .Where(occurrence => Cells.Contains(occurrence.Entry.Days.First));
        if (options.DistinctIds)
        {
            var firsts = events
                .GroupBy(occurrence => occurrence.Id)
                .Select(same => same.Min(occurrence => occurrence.Entry.Position))
                .ToHashSet();
            events = events.Where(occurrence => firsts.Contains(occurrence.Entry.Position));
        }
        var byDay = events.ToLookup(occurrence => occurrence.Entry.Days.First);
        Days = [.. Cells.Days.Select(day => new KpiDay<T>(this, day, [.. byDay[day]]))];
        Weeks = [.. Days.Chunk(7)];
        DaysOfTheWeek = [.. Days.Take(7).Select(day => day.Weekday)];
    }

    /// <summary>The options that it was made with.</summary>
    public KpiOptions Options { get; }

    /// <summary>The labels of the seven columns.</summary>
    public IReadOnlyList<string> DaysOfTheWeek { get; }

    /// <summary>Every cell, row by row.</summary>
    public IReadOnlyList<KpiDay<T>> Days { get; }

    /// <summary>The cells in rows.</summary>
    public IReadOnlyList<IReadOnlyList<KpiDay<T>>> Weeks { get; }

    /// <summary>Success, warning and danger.</summary>
    internal EventCategory[] Levels { get; }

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
        var all = Legend.Of(Records, Cells);
        return new([], [.. Levels.Concat(all.Statuses).Concat(all.Types).Where(used.Contains)]);
    }
}
