namespace Calendaring.Events.Access;

/// <summary>
/// Reads a list of a base type, in which the records of one derived type have roles of their own.
/// What is asked without a record is answered for all of them together.
/// </summary>
/// <param name="rest">Reads the other records.</param>
/// <param name="own">Reads the derived ones.</param>
internal sealed class DerivedAccessor<T, TDerived>(
    EventAccessor<T> rest,
    EventAccessor<TDerived> own
) : EventAccessor<T>
{
    /// <summary>Tons and hours cannot be added up.</summary>
    private readonly bool hasSameUnit =
        rest.Unit is null || own.Unit is null || rest.Unit == own.Unit;

    private EventAccessor<T>? ownAlone;

    public override bool HasExclusiveEnd => rest.HasExclusiveEnd || own.HasExclusiveEnd;

    public override bool CanChangeAllDay => rest.CanChangeAllDay || own.CanChangeAllDay;

    public override string? Unit => rest.Unit ?? own.Unit;

    public override ShownRoles ShownRoles => rest.ShownRoles | own.ShownRoles;

    /// <summary>The base's, except in the accessor of one derived record.</summary>
    public override RecordForm? Form => rest is NoRoles ? own.Form : rest.Form;

    public override IReadOnlyList<EventCategory> Statuses { get; } =
        Join(rest.Statuses, own.Statuses);

    public override IReadOnlyList<EventCategory> Types { get; } = Join(rest.Types, own.Types);

    public override IReadOnlyList<EventCategory> Slots { get; } = Join(rest.Slots, own.Slots);

    /// <summary>The base's query takes in its derived types already.</summary>
    public override IQueryable<T> Touching(
        IQueryable<T> items,
        LocalDate first,
        LocalDate last,
        int? longestDays
    ) => rest.Touching(items, first, last, longestDays);

    public override EventTime GetStart(T item) =>
        item is TDerived derived ? own.GetStart(derived) : rest.GetStart(item);

    public override EventTime GetEnd(T item) =>
        item is TDerived derived ? own.GetEnd(derived) : rest.GetEnd(item);

    public override EventLength GetDuration(T item) =>
        item is TDerived derived ? own.GetDuration(derived) : rest.GetDuration(item);

    public override bool IsBusy(T item) =>
        item is TDerived derived ? own.IsBusy(derived) : rest.IsBusy(item);

    public override bool IsAllDay(T item) =>
        item is TDerived derived ? own.IsAllDay(derived) : rest.IsAllDay(item);

    public override DateTimeZone? GetZone(T item) =>
        item is TDerived derived ? own.GetZone(derived) : rest.GetZone(item);

    public override string? GetZoneId(T item) =>
        item is TDerived derived ? own.GetZoneId(derived) : rest.GetZoneId(item);

    public override RepeatRule? GetRepeat(T item) =>
        item is TDerived derived ? own.GetRepeat(derived) : rest.GetRepeat(item);

    public override string? GetRepeatText(T item) =>
        item is TDerived derived ? own.GetRepeatText(derived) : rest.GetRepeatText(item);

    public override IEnumerable<EventTime>? GetExcludedDates(T item) =>
        item is TDerived derived ? own.GetExcludedDates(derived) : rest.GetExcludedDates(item);

    public override IEnumerable<EventTime>? GetAddedDates(T item) =>
        item is TDerived derived ? own.GetAddedDates(derived) : rest.GetAddedDates(item);

    public override string? GetId(T item) =>
        item is TDerived derived ? own.GetId(derived) : rest.GetId(item);

    public override long? GetNumericId(T item) =>
        item is TDerived derived ? own.GetNumericId(derived) : rest.GetNumericId(item);

    public override string? GetTitle(T item) =>
        item is TDerived derived ? own.GetTitle(derived) : rest.GetTitle(item);

    public override string? GetDescription(T item) =>
        item is TDerived derived ? own.GetDescription(derived) : rest.GetDescription(item);

    public override string? GetUrl(T item) =>
        item is TDerived derived ? own.GetUrl(derived) : rest.GetUrl(item);

    public override string? GetColor(T item) =>
        item is TDerived derived ? own.GetColor(derived) : rest.GetColor(item);

    public override string? GetStatus(T item) =>
        item is TDerived derived ? own.GetStatus(derived) : rest.GetStatus(item);

    public override string? GetEventType(T item) =>
        item is TDerived derived ? own.GetEventType(derived) : rest.GetEventType(item);

    public override string? GetSlot(T item) =>
        item is TDerived derived ? own.GetSlot(derived) : rest.GetSlot(item);

    public override string? GetSlotLabel(T item) =>
        item is TDerived derived ? own.GetSlotLabel(derived) : rest.GetSlotLabel(item);

    public override decimal? GetQuantity(T item)
    {
        if (item is not TDerived derived)
            return rest.GetQuantity(item);
        return hasSameUnit ? own.GetQuantity(derived) : null;
    }

    public override IReadOnlyList<EventDetail> GetDetails(T item, IFormatProvider culture) =>
        item is TDerived derived
            ? own.GetDetails(derived, culture)
            : rest.GetDetails(item, culture);

    public override Type? GetEnumType(EventRole role) =>
        rest.HasRole(role) ? rest.GetEnumType(role) : own.GetEnumType(role);

    public override bool HasRole(EventRole role) => rest.HasRole(role) || own.HasRole(role);

    public override string GetMemberName(EventRole role) =>
        rest.HasRole(role) ? rest.GetMemberName(role) : own.GetMemberName(role);

    public override T Copy(T item, EventEdit edit) =>
        item is TDerived derived ? (T)(object)own.Copy(derived, edit)! : rest.Copy(item, edit);

    /// <summary>A struct can be changed only in its box, through the interface.</summary>
    public override void Apply(T item, EventEdit edit)
    {
        if (item is TDerived derived and not ValueType)
            own.Apply(derived, edit);
        else
            rest.Apply(item, edit);
    }

    public override void DescribeMembers(MemberCatalog catalog)
    {
        rest.DescribeMembers(catalog);
        own.DescribeMembers(catalog);
    }

    internal override EventAccessor<T> For(T item)
    {
        if (item is not TDerived)
            return rest.For(item);
        return ownAlone ??= new DerivedAccessor<T, TDerived>(new NoRoles(), own);
    }

    private static EventCategory[] Join(
        IReadOnlyList<EventCategory> first,
        IReadOnlyList<EventCategory> second
    ) => [.. first.UnionBy(second, category => category.Name)];

    private sealed class NoRoles : EventAccessor<T>
    {
        public override EventTime GetStart(T item) => default;

        public override bool HasRole(EventRole role) => false;
    }
}
