using System.Runtime.CompilerServices;
using NodaTime.Extensions;

namespace Calendaring;

/// <summary>How an agenda is laid out.</summary>
public sealed record AgendaOptions
{
    /// <summary>Whether days with no events are listed.</summary>
    public bool ShowEmptyDays { get; init; }
}

/// <summary>A list of events by day.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class AgendaView<T> : CalendarView<T, AgendaView<T>>
{
    private readonly Totals totals;

    internal AgendaView(EventCalendar<T> calendar, DayRange range, AgendaOptions options)
        : base(calendar, range, Paging.For(range, calendar.Settings.Formats.System))
    {
        Options = options;
        var events = calendar.TouchingByDay(range);
        totals = Totals.Of(events.Touching(range), range);
        Days =
        [
            .. events
                .ByDay(range)
                .Select((places, i) => new AgendaDay<T>(this, range.First + i, events.At(places)))
                .Where(day => options.ShowEmptyDays || day.Entries.Count > 0),
        ];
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

    private protected override AgendaView<T> At(EventCalendar<T> calendar, DayRange page) =>
        new(calendar, page, Options);
}

public sealed partial class EventCalendar<T>
{
    /// <summary>
    /// A list of these days, both included: up to 3,660 of them. Whole months step by months.
    /// </summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    [OverloadResolutionPriority(1)]
    public AgendaView<T> Agenda(LocalDate first, LocalDate last, AgendaOptions? options = null) =>
        new(this, DayRange.Of(first, last).AtMost(Bounds.MaxDays), options ?? new());

    /// <inheritdoc cref="Agenda(LocalDate, LocalDate, AgendaOptions?)"/>
    public AgendaView<T> Agenda(DateOnly first, DateOnly last, AgendaOptions? options = null) =>
        Agenda(first.ToLocalDate(), last.ToLocalDate(), options);
}
