using Calendaring.Bridges.Feeds;
using Calendaring.Ics.Values;

namespace Calendaring.Ics.Reading;

/// <summary>Gives the properties of a feed's events their roles on a calendar.</summary>
internal sealed class IcsEventAccessor : EventAccessor<IcsEvent>
{
    public static IcsEventAccessor Instance { get; } = new();

    public override bool HasExclusiveEnd => true;

    public override IReadOnlyList<EventCategory> Statuses { get; } =
    [
        new EventCategory(IcsStatus.Confirmed, "#23744a"),
        new EventCategory(IcsStatus.Tentative, "#9a5b00"),
        new EventCategory(IcsStatus.Cancelled, "#b3362d"),
    ];

    /// <summary>A broken event fails here, where a calendar can skip it as a bad record.</summary>
    public override EventTime GetStart(IcsEvent item)
    {
        if (item.Fault is { } fault)
            throw FeedBridge.BrokenEvent(item.Uid, item.Position, fault.Property, fault.Message);

        return item.Start;
    }

    public override EventTime GetEnd(IcsEvent item) => item.End;

    public override EventLength GetDuration(IcsEvent item) => item.Duration;

    public override bool IsBusy(IcsEvent item) => item.IsBusy;

    public override DateTimeZone? GetZone(IcsEvent item) => item.Zone;

    public override RepeatRule? GetRepeat(IcsEvent item) => item.Rule;

    public override IEnumerable<EventTime>? GetExcludedDates(IcsEvent item) =>
        item.Excluded is [] ? null : item.Excluded;

    public override IEnumerable<EventTime>? GetAddedDates(IcsEvent item) =>
        item.Added is [] ? null : item.Added;

    /// <summary>
    /// Two events with one UID may start at one instant, and each still needs a key of its own.
    /// </summary>
    public override string? GetId(IcsEvent item) =>
        item switch
        {
            { Uid: null } => null,
            { IsOverride: true } => $"{item.Uid}/{item.RecurrenceId}",
            { Namesake: > 0 } => FormattableString.Invariant($"{item.Uid}/{item.Namesake + 1}"),
            _ => item.Uid,
        };

    public override string? GetTitle(IcsEvent item) => item.Summary;

    public override string? GetDescription(IcsEvent item) => item.Description;

    public override string? GetUrl(IcsEvent item) => item.Url;

    public override string? GetColor(IcsEvent item) => item.Color;

    public override string? GetStatus(IcsEvent item) => item.Status;

    public override string? GetEventType(IcsEvent item) =>
        item.Categories is [var first, ..] ? first : null;

    public override string? GetSlot(IcsEvent item) => item.Location;

    public override IReadOnlyList<EventDetail> GetDetails(IcsEvent item, IFormatProvider culture) =>
        item.Location is null ? [] : [new EventDetail(label: null, item.Location, level: 1)];

    public override string GetMemberName(EventRole role) =>
        role switch
        {
            EventRole.End => "DTEND",
            EventRole.Duration => "DURATION",
            EventRole.Repeat => "RRULE",
            EventRole.Slot => "LOCATION",
            _ => "DTSTART",
        };
}
