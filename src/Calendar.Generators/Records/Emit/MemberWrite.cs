using Calendaring.Generators.Records.Model;

namespace Calendaring.Generators.Records.Emit;

/// <summary>How an edit changes one member of the object called "item", in pieces of C#.</summary>
/// <param name="Member">The member.</param>
/// <param name="Key">What tells it from the record's other writes, in the names of methods.</param>
/// <param name="Condition">Whether <c>edit</c> has a value for it.</param>
/// <param name="Value">That value, in the member's type.</param>
internal sealed record MemberWrite(Member Member, string Key, string Condition, string Value)
{
    public MemberWrite(RoleMember member, string condition, string value)
        : this(member.Target, member.Role.ToString(), condition, value) { }

    /// <summary>A method of the accessor that <see cref="Value"/> calls; null for none.</summary>
    public HelperMethod? Helper { get; init; }

    /// <summary>For an object on a path, the writes to its own members; otherwise empty.</summary>
    public List<MemberWrite> Inner { get; init; } = [];

    public string Access => $"item.{Member.Identifier}";
}
