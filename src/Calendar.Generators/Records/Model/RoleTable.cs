namespace Calendaring.Generators.Records.Model;

/// <summary>Every role: what it is called, what it takes, and how the accessor offers it.</summary>
/// <remarks>
/// A new role, say Priority, needs:
/// <list type="number">
/// <item>
/// In the runtime, <c>EventPriorityAttribute</c>, a <c>Priority</c> property on
/// <c>EventRolesAttribute</c>, and a virtual getter on <c>EventAccessor</c>. The first two are
/// found by the role's name.
/// </item>
/// <item>A member of <see cref="Role"/>, and a row here.</item>
/// <item>
/// Only if no <see cref="RoleValue"/> suits it, a new one, with its cases in
/// <see cref="RoleValues"/> and <c>RoleReads</c>.
/// </item>
/// <item>Only if edits write it, a case in <c>RoleWrites</c>.</item>
/// </list>
/// </remarks>
internal static class RoleTable
{
    private static readonly RoleDefinition[] Rows =
    [
        new(Role.Start, "start", RoleValue.Time, "GetStart") { IsEventRole = true },
        new(Role.End, "end", RoleValue.Time, "GetEnd") { IsEventRole = true },
        new(Role.Date, "date", RoleValue.Date, Getter: null) { IsEventRole = true },
        new(Role.Duration, "duration", RoleValue.Length, "GetDuration") { IsEventRole = true },
        new(Role.AllDay, "all-day flag", RoleValue.Flag, "IsAllDay"),
        new(Role.Busy, "busy flag", RoleValue.Flag, "IsBusy"),
        new(Role.Zone, "zone", RoleValue.Zone, "GetZone")
        {
            StringGetter = "GetZoneId",
            IsEventRole = true,
        },
        new(Role.Repeat, "repeat", RoleValue.Rule, "GetRepeat")
        {
            StringGetter = "GetRepeatText",
            IsEventRole = true,
        },
        new(Role.ExcludedDates, "excluded dates", RoleValue.DateList, "GetExcludedDates")
        {
            IsEventRole = true,
        },
        new(Role.AddedDates, "added dates", RoleValue.DateList, "GetAddedDates")
        {
            IsEventRole = true,
        },
        new(Role.Id, "id", RoleValue.Text, "GetId") { IsEventRole = true },
        new(Role.Title, "title", RoleValue.Text, "GetTitle"),
        new(Role.Description, "description", RoleValue.Text, "GetDescription")
        {
            IsShownRole = true,
        },
        new(Role.Url, "url", RoleValue.Text, "GetUrl") { IsShownRole = true },
        new(Role.Color, "color", RoleValue.Color, "GetColor") { IsShownRole = true },
        new(Role.Status, "status", RoleValue.Category, "GetStatus")
        {
            CategoryList = "Statuses",
            IsEventRole = true,
            IsShownRole = true,
        },
        new(Role.Type, "type", RoleValue.Category, "GetEventType")
        {
            CategoryList = "Types",
            IsEventRole = true,
            IsShownRole = true,
        },
        new(Role.Slot, "slot", RoleValue.Category, "GetSlot")
        {
            CategoryList = "Slots",
            IsEventRole = true,
        },
        new(Role.SlotLabel, "slot label", RoleValue.Text, "GetSlotLabel"),
        new(Role.Quantity, "quantity", RoleValue.Number, "GetQuantity") { IsEventRole = true },
        new(Role.Subtitle, "subtitle", RoleValue.Text, Getter: null)
        {
            AllowsMany = true,
            IsShownRole = true,
        },
        new(Role.Field, "field", RoleValue.Input, Getter: null) { AllowsMany = true },
    ];

    private static readonly Dictionary<Role, RoleDefinition> ByRole = Rows.ToDictionary(row =>
        row.Role
    );

    private static readonly Dictionary<string, Role> ByAttribute = Rows.ToDictionary(
        row => $"Event{row.Role}Attribute",
        row => row.Role
    );

    private static readonly Dictionary<string, Role> ByArgument = Rows.ToDictionary(
        row => row.AllowsMany ? $"{row.Role}s" : row.Role.ToString(),
        row => row.Role
    );

    public static RoleDefinition Definition(this Role role) => ByRole[role];

    /// <summary>The role that an attribute such as <c>EventStartAttribute</c> gives.</summary>
    public static Role? OfAttribute(string className) =>
        ByAttribute.TryGetValue(className, out var role) ? role : null;

    /// <summary>
    /// The role that an argument of [CalendarEvent], such as <c>Start</c> or <c>Fields</c>,
    /// gives.
    /// </summary>
    public static Role? OfArgument(string name) =>
        ByArgument.TryGetValue(name, out var role) ? role : null;
}
