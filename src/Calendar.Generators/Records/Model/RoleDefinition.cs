namespace Calendaring.Generators.Records.Model;

/// <summary>One row of <see cref="RoleTable"/>.</summary>
/// <param name="Role">The role.</param>
/// <param name="Noun">What a diagnostic calls it.</param>
/// <param name="Value">What it takes.</param>
/// <param name="Getter">
/// The method of <c>EventAccessor</c> that returns it; null if it is read as part of something
/// else, as the date is part of the start.
/// </param>
internal sealed record RoleDefinition(Role Role, string Noun, RoleValue Value, string? Getter)
{
    /// <summary>
    /// The method to override instead if the member is a string, yet to be parsed.
    /// </summary>
    public string? StringGetter { get; init; }

    /// <summary>The property of <c>EventAccessor</c> that lists the members of its enum.</summary>
    public string? CategoryList { get; init; }

    /// <summary>
    /// Whether the runtime's <c>EventRole</c> has a member of this name, by which the calendar asks
    /// <c>HasRole</c> and <c>GetMemberName</c>.
    /// </summary>
    public bool IsEventRole { get; init; }

    /// <summary>Whether the runtime's <c>ShownRoles</c> has a member of this name.</summary>
    public bool IsShownRole { get; init; }

    /// <summary>Whether several members of one record may have it.</summary>
    public bool AllowsMany { get; init; }
}
