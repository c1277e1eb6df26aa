using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Events.Repeats;
using Calendaring.Time;

namespace Calendaring.Bridges.Feeds;

/// <summary>
/// A scheduled record as a feed lists it: once, at its own start, however often it repeats.
/// </summary>
internal readonly struct FeedEvent<T>
{
    private readonly EventAccessor<T> accessor;

    public FeedEvent(RecordSet<T> records, in Entry first, Series? series)
    {
        accessor = records.AccessorAt(first.Position);
        First = new Occurrence<T>(records, records.Items[first.Position], first);
        Series = series is null ? null : new FeedSeries(series);
    }

    /// <summary>
    /// The occurrence at the record's own start, which has its title and the rest.
    /// </summary>
    public Occurrence<T> First { get; }

    /// <summary>How it repeats; null if it does not.</summary>
    public FeedSeries? Series { get; }

    /// <summary>The start of <see cref="First"/>, in UTC ticks.</summary>
    public long Start => First.Entry.UtcStart;

    /// <summary>The end of <see cref="First"/>, in UTC ticks. It is exclusive.</summary>
    public long End => First.Entry.UtcEnd;

    /// <summary>The days that <see cref="First"/> touches, in the calendar's zone.</summary>
    public DayRange Days => First.Entry.Days;

    /// <summary>The record's own id; null if it has none.</summary>
    public string? OwnId => accessor.GetId(First.Item);

    /// <summary>The start as the record has it, whatever the calendar's zone.</summary>
    public EventTime OwnStart => accessor.GetStart(First.Item);

    /// <summary>The record's own colour as it is written; null unless it is a colour.</summary>
    public string? OwnColor => First.OwnSwatch is null ? null : accessor.GetColor(First.Item);

    /// <summary>Reports that a feed cannot hold the record, naming the member in a role.</summary>
    public CalendarDataException Unwritable(EventRole role, string cause) =>
        new(OwnId, First.Entry.Position, accessor.GetMemberName(role), cause);
}
