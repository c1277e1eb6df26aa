using Calendaring.Events;
using Calendaring.Time;
using Calendaring.Views.Pages;

namespace Calendaring;

/// <summary>Several months at once.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class MonthsView<T> : CalendarView<T, MonthsView<T>>
{
    internal MonthsView(RecordSet<T> records, DayRange days, Paging paging, MonthOptions options)
        : base(records, days, paging)
    {
        Options = options;
        var months = CalendarMonth.Covering(Settings.Formats.System, days);
        Months = [.. months.Select(month => new MonthView<T>(records, month, options))];
    }

    /// <summary>The options that each month was made with.</summary>
    public MonthOptions Options { get; }

    /// <summary>The months, in order.</summary>
    public IReadOnlyList<MonthView<T>> Months { get; }

    /// <summary>The events that touch any of the months, each once.</summary>
    public IReadOnlyList<Occurrence<T>> Events => field ??= Records.Touching(Range);

    internal override DayRange Drawn => new(Months[0].Drawn.First, Months[^1].Drawn.Last);

    private protected override MonthsView<T> At(RecordSet<T> records, DayRange page) =>
        new(records, page, Paging, Options);
}
