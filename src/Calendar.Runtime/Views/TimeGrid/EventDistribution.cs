using System.Runtime.InteropServices;
using Calendaring.Events;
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
    private readonly VisibleHours hours;
    private readonly ZoneClock clock;
    private readonly List<Occurrence<T>> barEvents = [];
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
        this.hours = hours;
        clock = new ZoneClock(records.Zone);

        var events = records.TouchingByDay(hours.DatesOf(days));
        Columns = EmptyColumns(plan.ColumnCount, events.Count);
        for (var place = 0; place < events.Count; place++)
        {
            var occurrence = events.Make(place);
            var ownDays = hours.DaysOf(occurrence.Entry);
            if (ownDays.Touches(days))
                Add(occurrence, plan.DayIndexesOf(ownDays));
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
        var events = CollectionsMarshal.AsSpan(barEvents);
        return new BarRow<T>(events, spans, days, maxLanes: null);
    }

    private static ColumnEvents<T>[] EmptyColumns(int columnCount, int eventCount)
    {
        if (columnCount == 0)
            return [];

        // An eighth more than an even share spares most lists from growing.
        var evenShare = eventCount / columnCount;
        var capacity = evenShare + evenShare / 8;

        var columns = new ColumnEvents<T>[columnCount];
        for (var i = 0; i < columns.Length; i++)
            columns[i] = new ColumnEvents<T>(new List<Piece<T>>(capacity), AllDay: []);
        return columns;
    }

    private void Add(Occurrence<T> occurrence, Extent dayIndexes)
    {
        var slotIndex = plan.Slots?.IndexOf(occurrence) ?? 0;
        if (dayIndexes.Start == dayIndexes.End)
            OnHiddenDays.Add(occurrence);
        else if (occurrence.IsAllDay)
            AddAllDay(occurrence, dayIndexes, slotIndex);
        else
            AddTimed(occurrence, dayIndexes, slotIndex);
    }

    private void AddTimed(Occurrence<T> occurrence, Extent dayIndexes, int slotIndex)
    {
        for (var dayIndex = dayIndexes.Start; dayIndex < dayIndexes.End; dayIndex++)
        {
            var day = plan.ShownDays[dayIndex];
            var piece = hours.RunsPastMidnight
                ? Piece<T>.OfNight(occurrence, day, hours)
                : Piece<T>.Of(occurrence, day, clock);
            Columns[plan.ColumnAt(dayIndex, slotIndex)].Pieces.Add(piece);
        }
    }

    private void AddAllDay(Occurrence<T> occurrence, Extent dayIndexes, int slotIndex)
    {
        // A bar runs across the days only if no other slot's column lies between them.
        var isOneBar = plan.DaysLieTogether;
        if (isOneBar)
        {
            var first = plan.ColumnAt(dayIndexes.Start, slotIndex);
            AddBar(occurrence, new Extent(first, first + dayIndexes.End - dayIndexes.Start));
        }

        for (var dayIndex = dayIndexes.Start; dayIndex < dayIndexes.End; dayIndex++)
        {
            var column = plan.ColumnAt(dayIndex, slotIndex);
            Columns[column].AllDay.Add(occurrence);
            if (!isOneBar)
                AddBar(occurrence, new Extent(column, column + 1));
        }
    }

    private void AddBar(Occurrence<T> occurrence, Extent columns)
    {
        barEvents.Add(occurrence);
        barColumns.Add(columns);
    }
}
