using System.Runtime.InteropServices;
using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Layout;
using Calendaring.Time;
using Calendaring.Views.Days;

namespace Calendaring.Views.TimeGrid;

/// <summary>
/// Hands each event to the columns that it touches: a timed one cut into pieces, and an all-day one
/// whole, with a bar in the strip above.
/// </summary>
internal sealed class EventDistribution<T>
{
    private readonly ColumnPlan plan;
    private readonly RecordSet<T> records;
    private readonly Window<T> events;
    private readonly VisibleHours hours;
    private readonly ZoneClock clock;
    private readonly List<int> barPlaces = [];
    private readonly List<Extent> barColumns = [];

    /// <param name="plan">The columns.</param>
    /// <param name="records">The events' source.</param>
    /// <param name="days">The grid's days, hidden ones too.</param>
    /// <param name="hours">The hours, which may take the small hours for the day before.</param>
    public EventDistribution(
        ColumnPlan plan,
        RecordSet<T> records,
        DayRange days,
        VisibleHours hours
    )
    {
        this.plan = plan;
        this.records = records;
        this.hours = hours;
        clock = new ZoneClock(records.Zone);

        events = records.TouchingByDay(hours.DatesOf(days));
        Columns = EmptyColumns(plan.ColumnCount, events);
        for (var place = 0; place < events.Count; place++)
        {
            ref readonly var entry = ref events.EntryAt(place);
            var ownDays = hours.DaysOf(entry);
            if (ownDays.Touches(days))
                Add(place, entry, plan.DayIndexesOf(ownDays));
        }
    }

    public ColumnEvents<T>[] Columns { get; }

    /// <summary>The events that are in no column, because all their days are hidden.</summary>
    public List<Occurrence<T>> OnHiddenDays { get; } = [];

    /// <summary>Stacks the bars of the all-day events.</summary>
    public BarRow<T> StackStrip()
    {
        var days = new int[Columns.Length];
        for (var column = 0; column < days.Length; column++)
            days[column] = plan.DayOf(column);

        var spans = CollectionsMarshal.AsSpan(barColumns);
        var allDay = events.At(CollectionsMarshal.AsSpan(barPlaces));
        return new BarRow<T>(allDay, spans, days, maxLanes: null);
    }

    private static ColumnEvents<T>[] EmptyColumns(int columnCount, Window<T> events)
    {
        if (columnCount == 0)
            return [];

        // An eighth more than an even share spares most lists from growing.
        var evenShare = events.Count / columnCount;
        var capacity = evenShare + evenShare / 8;

        var columns = new ColumnEvents<T>[columnCount];
        for (var i = 0; i < columns.Length; i++)
            columns[i] = new ColumnEvents<T>(events, capacity);
        return columns;
    }

    private void Add(int place, in Entry entry, Extent dayIndexes)
    {
        var slotIndex = plan.Slots?.IndexOf(records, entry) ?? 0;
        if (dayIndexes.Start == dayIndexes.End)
            OnHiddenDays.Add(events.Make(place));
        else if (entry.IsAllDay)
            AddAllDay(place, dayIndexes, slotIndex);
        else
            AddTimed(place, entry, dayIndexes, slotIndex);
    }

    private void AddTimed(int place, in Entry entry, Extent dayIndexes, int slotIndex)
    {
        for (var dayIndex = dayIndexes.Start; dayIndex < dayIndexes.End; dayIndex++)
        {
            var day = plan.ShownDays[dayIndex];
            var piece = hours.RunsPastMidnight
                ? Piece.OfNight(place, entry, day, hours)
                : Piece.Of(place, entry, day, clock);
            Columns[plan.ColumnAt(dayIndex, slotIndex)].Add(piece);
        }
    }

    private void AddAllDay(int place, Extent dayIndexes, int slotIndex)
    {
        // A bar runs across the days only if no other slot's column lies between them.
        var isOneBar = plan.DaysLieTogether;
        if (isOneBar)
        {
            var first = plan.ColumnAt(dayIndexes.Start, slotIndex);
            AddBar(place, new Extent(first, first + dayIndexes.End - dayIndexes.Start));
        }

        for (var dayIndex = dayIndexes.Start; dayIndex < dayIndexes.End; dayIndex++)
        {
            var column = plan.ColumnAt(dayIndex, slotIndex);
            Columns[column].AddAllDay(place);
            if (!isOneBar)
                AddBar(place, new Extent(column, column + 1));
        }
    }

    private void AddBar(int place, Extent columns)
    {
        barPlaces.Add(place);
        barColumns.Add(columns);
    }
}
