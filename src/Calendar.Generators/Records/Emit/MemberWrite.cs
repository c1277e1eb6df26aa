using Calendaring.Generators.Records.Model;

namespace Calendaring.Generators.Records.Emit;

/// <summary>How an edit changes one member, in pieces of C#.</summary>
/// <param name="Member">The member.</param>
/// <param name="Condition">Whether <c>edit</c> has a value for it.</param>
/// <param name="Value">That value, in the member's type.</param>
internal sealed record MemberWrite(RoleMember Member, string Condition, string Value)
{
    /// <summary>A method of the accessor that <see cref="Value"/> calls; null for none.</summary>
    public HelperMethod? Helper { get; init; }
}
