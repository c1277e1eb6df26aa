namespace Calendaring;

/// <summary>
/// Reads a record's roles. The generator writes one for each <see cref="CalendarEventAttribute"/>
/// type. Write your own where it cannot, and pass it to <see cref="EventCalendar{T}"/>'s
/// constructor.
/// </summary>
/// <remarks>
/// An accessor is shared between threads, so it keeps no state. Null means that the record has no
/// such value.
/// </remarks>
/// <typeparam name="T">The record.</typeparam>
public abstract class EventAccessor<T>
{
    /// <inheritdoc cref="EventEndAttribute.Exclusive"/>
    public virtual bool HasExclusiveEnd => false;

    /// <inheritdoc cref="EventQuantityAttribute.Unit"/>
    public virtual string? Unit => null;

    /// <summary>Those that any record may have. A page asks no record for the others.</summary>
    public virtual ShownRoles ShownRoles => ShownRoles.All;

    /// <summary>The statuses known in advance, in order, with their labels and colours.</summary>
    public virtual IReadOnlyList<EventCategory> Statuses => [];

    /// <summary>The types known in advance, in order, with their labels and colours.</summary>
    public virtual IReadOnlyList<EventCategory> Types => [];

    /// <summary>The slots known in advance, in order, with their labels.</summary>
    public virtual IReadOnlyList<EventCategory> Slots => [];

    /// <summary>
    /// The enum that a status, a type or a slot is, by which templates put its categories in order;
    /// null if it is no enum, and for any other role.
    /// </summary>
    public virtual Type? GetEnumType(EventRole role) => null;

    /// <summary>
    /// The start; <c>default</c> for an unscheduled record. Dates and timestamps convert by
    /// themselves.
    /// </summary>
    public abstract EventTime GetStart(T item);

    /// <summary>The end; <c>default</c> for none.</summary>
    public virtual EventTime GetEnd(T item) => default;

    /// <summary>
    /// The length, which counts only where there is no end; <c>default</c> for none.
    /// </summary>
    public virtual EventLength GetDuration(T item) => default;

    /// <summary>Whether the record's timestamps stand for whole days.</summary>
    public virtual bool IsAllDay(T item) => false;

    /// <summary>Whether the record takes up its time.</summary>
    public virtual bool IsBusy(T item) => true;

    /// <summary>
    /// The zone of the record's wall-clock times. It goes before <see cref="GetZoneId"/>.
    /// </summary>
    public virtual DateTimeZone? GetZone(T item) => null;

    /// <summary>The IANA or Windows id of the zone of the record's wall-clock times.</summary>
    public virtual string? GetZoneId(T item) => null;

    /// <summary>The rule of a series. It goes before <see cref="GetRepeatText"/>.</summary>
    public virtual RepeatRule? GetRepeat(T item) => null;

    /// <summary>The rule of a series, as text.</summary>
    public virtual string? GetRepeatText(T item) => null;

    /// <summary>The starts, or the dates, that a series leaves out.</summary>
    public virtual IEnumerable<EventTime>? GetExcludedDates(T item) => null;

    /// <summary>The starts, or the dates, that a series has besides its rule's.</summary>
    public virtual IEnumerable<EventTime>? GetAddedDates(T item) => null;

    /// <summary>The id.</summary>
    public virtual string? GetId(T item) => null;

    /// <summary>
    /// The number that <see cref="GetId"/> prints, which saves a page from making that string. Null
    /// is always right.
    /// </summary>
    public virtual long? GetNumericId(T item) => null;

    /// <summary>The title.</summary>
    public virtual string? GetTitle(T item) => null;

    /// <summary>The description.</summary>
    public virtual string? GetDescription(T item) => null;

    /// <summary>The link. The calendar checks it before use.</summary>
    public virtual string? GetUrl(T item) => null;

    /// <summary>The record's own CSS colour. The calendar checks it before use.</summary>
    public virtual string? GetColor(T item) => null;

    /// <summary>The name of the status.</summary>
    public virtual string? GetStatus(T item) => null;

    /// <summary>The name of the type.</summary>
    public virtual string? GetEventType(T item) => null;

    /// <summary>The name of the slot.</summary>
    public virtual string? GetSlot(T item) => null;

    /// <summary>
    /// What people read for the slot. A label that the calendar gives goes first.
    /// </summary>
    public virtual string? GetSlotLabel(T item) => null;

    /// <summary>The quantity. An <see cref="OverflowException"/> marks the record as bad.</summary>
    public virtual decimal? GetQuantity(T item) => null;

    /// <summary>
    /// The values shown under the title, formatted for <paramref name="culture"/>.
    /// </summary>
    public virtual IReadOnlyList<EventDetail> GetDetails(T item, IFormatProvider culture) => [];

    /// <summary>
    /// Whether any record may have a value for the role. False saves the calendar from asking each
    /// one.
    /// </summary>
    public virtual bool HasRole(EventRole role) => true;

    /// <summary>The name of the member that plays a role, for error messages.</summary>
    public virtual string GetMemberName(EventRole role) =>
        role == EventRole.Date ? GetMemberName(EventRole.Start) : role.ToString();

    /// <summary>
    /// Whether <see cref="Copy"/> writes <see cref="EventEdit.AllDay"/>. Only then can an event be
    /// dragged between a time grid and its all-day strip.
    /// </summary>
    public virtual bool CanChangeAllDay => false;

    /// <summary>
    /// A copy with the edit's values. The calendar reads it back, and refuses the edit if a member
    /// did not take its value.
    /// </summary>
    public virtual T Copy(T item, EventEdit edit) => item;

    /// <summary>
    /// Writes the edit's values to the record itself. The calendar reads it back, and undoes the
    /// edit if a member did not take its value.
    /// </summary>
    public virtual void Apply(T item, EventEdit edit) { }

    /// <summary>What the editor's form has of the record; null if it can have no form.</summary>
    public virtual RecordForm? Form => null;

    /// <summary>
    /// Keeps at least the records that touch some days, by comparisons that a database can run. By
    /// default it keeps all.
    /// </summary>
    /// <param name="items">The query.</param>
    /// <param name="first">The first day.</param>
    /// <param name="last">The last day, included.</param>
    /// <param name="longestDays">The length of the longest single event; null if unknown.</param>
    public virtual IQueryable<T> Touching(
        IQueryable<T> items,
        LocalDate first,
        LocalDate last,
        int? longestDays
    ) => items;

    /// <summary>
    /// Tells loaded templates how to read the record, and the types inside it. Types left out are
    /// read by reflection.
    /// </summary>
    public virtual void DescribeMembers(MemberCatalog catalog) { }

    /// <summary>False if no record can be a series.</summary>
    internal bool MayRepeat =>
        HasRole(EventRole.Repeat)
        || HasRole(EventRole.ExcludedDates)
        || HasRole(EventRole.AddedDates);

    /// <summary>
    /// The accessor whose roles and options are just this record's. In a hierarchy, they differ
    /// from one type to the next.
    /// </summary>
    internal virtual EventAccessor<T> For(T item) => this;
}
