namespace Calendaring.Generators.Records.Model.Forms;

/// <summary>What each role means for a member's field.</summary>
internal static class FieldRoles
{
    /// <summary>The roles that an edit writes, so that their fields need not.</summary>
    private static readonly Role[] WrittenByEdit =
    [
        Role.Start,
        Role.End,
        Role.Date,
        Role.Duration,
        Role.AllDay,
        Role.Repeat,
        Role.ExcludedDates,
        Role.AddedDates,
    ];

    /// <summary>The roles that give a member a field, the most specific first.</summary>
    private static readonly Role[] Ranking =
    [
        .. WrittenByEdit,
        Role.Zone,
        Role.Slot,
        Role.Status,
        Role.Type,
        Role.Busy,
        Role.Quantity,
        Role.Color,
        Role.Url,
        Role.Title,
        Role.Description,
        Role.Field,
        Role.Subtitle,
    ];

    public static bool GivesField(this Role role) => Ranking.Contains(role);

    public static bool IsWrittenByEdit(this Role role) => WrittenByEdit.Contains(role);

    /// <summary>Of a member's roles, that with the lowest rank decides its field.</summary>
    public static int FieldRank(this Role role) => Array.IndexOf(Ranking, role);

    /// <summary>Whether the runtime's <c>FieldRole</c> has a member of this name.</summary>
    public static bool IsFieldRole(this Role role) => role is not (Role.Field or Role.Subtitle);
}
