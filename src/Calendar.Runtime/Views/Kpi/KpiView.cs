namespace Calendaring;

/// <summary>A month of indicators.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class KpiView<T> : MonthPage<T, KpiView<T>>
{
    internal KpiView(EventCalendar<T> calendar, CalendarMonth month, KpiOptions options)
        : base(calendar, month, options.ForceSixRows)
    {
        Options = options;
        Levels =
        [
            new EventCategory("success", "#c9ecd3", "#11452a", Text.Success).Finish(null, "✓"),
            new EventCategory("warning", "#fbdf9b", "#563a00", Text.Warning).Finish(null, "!"),
            new EventCategory("danger", "#c43c32", "#ffffff", Text.Danger).Finish(null, "×"),
        ];

        var events = calendar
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

    private protected override KpiView<T> At(EventCalendar<T> calendar, DayRange page) =>
        new(calendar, MonthOf(page.First), Options);

    /// <summary>
    /// Only what colours an indicator needs explaining. Each has a mark, as a status does.
    /// </summary>
    private protected override Legend BuildLegend()
    {
        var used = Days.SelectMany(day => day.Indicators)
            .Select(indicator => indicator.Category)
            .OfType<EventCategory>()
            .ToHashSet();
        var all = Calendar.LegendOf(Cells);
        return new([], [.. Levels.Concat(all.Statuses).Concat(all.Types).Where(used.Contains)]);
    }
}

public sealed partial class EventCalendar<T>
{
    /// <summary>
    /// The month that has today, or the nearest one with an allowed date, as indicators.
    /// </summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public KpiView<T> KpiMonth(KpiOptions? options = null) =>
        new(this, CurrentMonth, options ?? KpiOptions.Defaults);

    /// <summary>One month as indicators.</summary>
    /// <inheritdoc cref="Month(int, int, MonthOptions?)"/>
    public KpiView<T> KpiMonth(int year, int month, KpiOptions? options = null) =>
        new(
            this,
            CalendarMonth.Of(Settings.Formats.System, year, month),
            options ?? KpiOptions.Defaults
        );
}
