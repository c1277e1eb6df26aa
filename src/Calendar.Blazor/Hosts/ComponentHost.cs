using Calendaring.Hosting.Editing;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Pages;
using Calendaring.Time;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Calendaring.Blazor.Hosts;

/// <summary>A component's parameters, as one request sees them.</summary>
internal sealed record ComponentHost<T>(InteractiveCalendar<T> Component, ICalendarStore<T> Store)
    : ICalendarHost<T>
{
    public required CancellationToken Aborted { get; init; }

    /// <summary>Null for the calendar's own.</summary>
    public DateTimeZone? ViewersZone { get; init; }

    /// <summary>Null if the source must be called.</summary>
    public KeptRecords<T>? Kept { get; init; }

    public string? Stamp { get; init; }

    public HostFeatures Features =>
        new()
        {
            Name = Component.Name,
            CanMove = Component.OnMove.HasDelegate || Component.OnResize.HasDelegate,
            CanResize = Component.OnResize.HasDelegate,
            CanUpdate = Component.OnUpdate.HasDelegate,
            CanCreate = Component.OnCreate.HasDelegate,
            CanDelete = Component.OnDelete.HasDelegate,
            RefusesConflicts = Component.RefuseConflicts,
            AdjacentDaysChangeMonth = Component.AdjacentDaysChangeMonth,
            TracksSelectedDay = Component.TracksSelectedDay,
            InViewersZone = Component.InViewersZone,
            TimedMinutes = Component.TimedMinutes,
        };

    public IReadOnlyList<OfferedView<T>> Views =>
        Component.Views?.Offered.OrDefaults ?? DefaultViews<T>.All;

    public EventCalendar<T> CalendarOf(IEnumerable<T> records)
    {
        var calendar = Component.Calendar(records);
        return ViewersZone is null ? calendar : calendar.ShownIn(ViewersZone);
    }

    public Task<IEnumerable<T>> LoadAsync(DayRange days)
    {
        if (Component.Source is not { } source)
            return Task.FromResult(Component.Items ?? []);

        return Kept is null
            ? CallAsync(source, days)
            : Kept.GetOrLoadAsync(days, () => CallAsync(source, days));
    }

    public Task<IEnumerable<T>> LoadOccupantsAsync(DayRange days) =>
        Component.ConflictSource is { } source ? CallAsync(source, days) : LoadAsync(days);

    public bool MayEdit(T item) => Component.CanEdit?.Invoke(item) ?? true;

    /// <summary>No other site can post to a component.</summary>
    public FormToken? IssueToken() => null;

    public string RenderLegend(CalendarView view) =>
        Component.Legend?.Invoke(view) ?? view.ToLegendHtml();

    public string RenderForm(EditorView view) => Component.Form?.Invoke(view) ?? view.ToHtml();

    public void WarnUnwritable(string cause)
    {
        if (Component.Services.GetService<ILoggerFactory>() is { } logs)
            EditLog.Unwritable(logs.CreateLogger("Calendaring"), cause);
    }

    /// <summary>A source may ignore its token, or report the cancelling in its own way.</summary>
    private async Task<IEnumerable<T>> CallAsync(
        Func<CalendarRange, Task<IEnumerable<T>>> source,
        DayRange days
    )
    {
        try
        {
            var records = await source(new CalendarRange(days, Aborted));
            Aborted.ThrowIfCancellationRequested();
            return records;
        }
        catch (Exception fault) when (Aborted.IsCancellationRequested)
        {
            throw new OperationCanceledException(
                "The records are no longer wanted.",
                fault,
                Aborted
            );
        }
    }
}
