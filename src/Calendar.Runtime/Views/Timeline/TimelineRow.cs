using Calendaring.Events;
using Calendaring.Views.Timeline;

namespace Calendaring;

/// <summary>One slot of a timeline.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class TimelineRow<T> : TemplateModel
{
    private readonly TimelineView<T> view;
    private readonly Totals totals;

    internal TimelineRow(
        TimelineView<T> view,
        EventCategory? slot,
        string? groupAbove,
        IEnumerable<Occurrence<T>> events
    )
    {
        this.view = view;
        Slot = slot?.Name;
        Label = slot?.Label ?? view.Text.NoSlot;
        Group = slot?.Group;
        StartsGroup = Group is not null && Group != groupAbove;
        totals = view.Axis.Hours.TotalsOn(events, view.Range);
        Summary = totals.LongText(view.Settings);
        Bars = TimelineLanes.Stack(events, view.Axis, out var laneCount);
        LaneCount = laneCount;
    }

    /// <summary>The slot's name; null in the row of records that have none.</summary>
    public string? Slot { get; }

    /// <summary>What to call the slot, or the lack of one.</summary>
    public string Label { get; }

    /// <summary>The group that the slot is in; null if it is in none.</summary>
    public string? Group { get; }

    /// <summary>Whether it is the first row of its group, and so follows the group's heading.</summary>
    public bool StartsGroup { get; }

    /// <summary>The events, by start.</summary>
    public IReadOnlyList<TimelineBar<T>> Bars { get; }

    /// <summary>The number of lanes that they take, which is as few as possible.</summary>
    public int LaneCount { get; }

    /// <summary>How many of them start on the view's days.</summary>
    public int Count => totals.Count;

    /// <summary>The sum of those events' quantities.</summary>
    public decimal Quantity => totals.Quantity;

    /// <inheritdoc cref="DayModel.Summary"/>
    public string Summary { get; }

    /// <summary>
    /// The times at which its slot is not open, in order. On a scale of days, these are only the
    /// days that are closed throughout, and the closures that have a title.
    /// </summary>
    public IReadOnlyList<TimelineClosedTime> ClosedTimes => field ??= FindClosedTimes();

    private TimelineClosedTime[] FindClosedTimes()
    {
        if (view.ClosedTimes is not { } closed)
            return [];

        var parts = view.Axis.PositionsOf(closed.In(Slot ?? ""));
        var formats = view.Settings.Formats;
        return [.. parts.Select(part => new TimelineClosedTime(view.Axis, part, formats))];
    }
}
