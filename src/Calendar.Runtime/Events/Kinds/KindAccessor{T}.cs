namespace Calendaring.Events.Kinds;

/// <summary>Hands each record of one kind to the accessor that its own calendar had.</summary>
/// <param name="own">That accessor.</param>
/// <param name="name">What the kind is called.</param>
/// <param name="calendarUnit">The unit of the merged calendar's totals.</param>
internal sealed class KindAccessor<T>(EventAccessor<T> own, string name, string? calendarUnit)
    : KindAccessor(name)
{
    /// <summary>Tons and hours cannot be added up.</summary>
    private readonly bool hasSameUnit = own.Unit == calendarUnit;

    public override bool HasExclusiveEnd => own.HasExclusiveEnd;

    public override string? Unit => own.Unit;

    public override ShownRoles ShownRoles => own.ShownRoles;

    public override bool CanChangeAllDay => own.CanChangeAllDay;

    public override RecordForm? Form => own.Form;

    public override IReadOnlyList<EventCategory> Statuses => own.Statuses;

    public override IReadOnlyList<EventCategory> Types => own.Types;

    public override IReadOnlyList<EventCategory> Slots => own.Slots;

    public override bool Takes(object? item) => item is T;

    public override KindAccessor In(string newName, string? unit) =>
        new KindAccessor<T>(own, newName, unit);

    public override string? GetId(object item) =>
        own.GetId((T)item) is { } id ? $"{Name}{IdSeparator}{id}" : null;

    /// <summary>An id that starts with a name is no number.</summary>
    public override long? GetNumericId(object item) => null;

    public override decimal? GetQuantity(object item) =>
        hasSameUnit ? own.GetQuantity((T)item) : null;

    public override EventTime GetStart(object item) => own.GetStart((T)item);

    public override EventTime GetEnd(object item) => own.GetEnd((T)item);

    public override EventLength GetDuration(object item) => own.GetDuration((T)item);

    public override bool IsBusy(object item) => own.IsBusy((T)item);

    public override bool IsAllDay(object item) => own.IsAllDay((T)item);

    public override DateTimeZone? GetZone(object item) => own.GetZone((T)item);

    public override string? GetZoneId(object item) => own.GetZoneId((T)item);

    public override RepeatRule? GetRepeat(object item) => own.GetRepeat((T)item);

    public override string? GetRepeatText(object item) => own.GetRepeatText((T)item);

    public override IEnumerable<EventTime>? GetExcludedDates(object item) =>
        own.GetExcludedDates((T)item);

    public override IEnumerable<EventTime>? GetAddedDates(object item) =>
        own.GetAddedDates((T)item);

    public override string? GetTitle(object item) => own.GetTitle((T)item);

    public override string? GetDescription(object item) => own.GetDescription((T)item);

    public override string? GetUrl(object item) => own.GetUrl((T)item);

    public override string? GetColor(object item) => own.GetColor((T)item);

    public override string? GetStatus(object item) => own.GetStatus((T)item);

    public override string? GetEventType(object item) => own.GetEventType((T)item);

    public override string? GetSlot(object item) => own.GetSlot((T)item);

    public override string? GetSlotLabel(object item) => own.GetSlotLabel((T)item);

    public override IReadOnlyList<EventDetail> GetDetails(object item, IFormatProvider culture) =>
        own.GetDetails((T)item, culture);

    public override Type? GetEnumType(EventRole role) => own.GetEnumType(role);

    public override bool HasRole(EventRole role) => own.HasRole(role);

    public override string GetMemberName(EventRole role) => own.GetMemberName(role);

    public override object Copy(object item, EventEdit edit) => own.Copy((T)item, edit)!;

    public override void Apply(object item, EventEdit edit) => own.Apply((T)item, edit);

    public override IQueryable<object> Touching(
        IQueryable<object> items,
        LocalDate first,
        LocalDate last,
        int? longestDays
    ) => own.Touching(items.OfType<T>(), first, last, longestDays).Cast<object>();

    public override void DescribeMembers(MemberCatalog catalog) => own.DescribeMembers(catalog);

    internal override EventAccessor<object> For(object item)
    {
        var exact = own.For((T)item);
        return exact == own ? this : new KindAccessor<T>(exact, Name, calendarUnit);
    }
}
