using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>One attribute, or one argument of [CalendarEvent], giving a role to a member.</summary>
/// <param name="Role">The role.</param>
/// <param name="Name">The member's name or path as written.</param>
/// <param name="Member">The property or field; null if there is none of that name.</param>
/// <param name="Location">Where it is written; null in another assembly.</param>
/// <param name="Attribute">The member's attribute; null for a name given from outside.</param>
internal sealed record RoleClaim(
    Role Role,
    string Name,
    ISymbol? Member,
    Location? Location,
    AttributeData? Attribute
)
{
    public RoleDefinition Definition => Role.Definition();

    /// <summary>The members that lead from the record to it; empty for the record's own.</summary>
    public IReadOnlyList<ISymbol> Path { get; init; } = [];

    /// <summary>The path in a <c>nameof</c> of which only the last part is taken, if any.</summary>
    public string? IgnoredPath { get; init; }

    /// <summary>What the compiler makes of a <c>nameof</c> whose path is taken, if any.</summary>
    public string? LastPartOfNameof { get; init; }

    /// <summary>
    /// The attribute whose argument names the member; null if it is on the member.
    /// </summary>
    public AttributeData? NamedBy { get; init; }

    /// <summary>The member's path, which may differ in case from its parameter's name.</summary>
    public string MemberName =>
        Member is null ? Name : string.Join(".", Path.Append(Member).Select(step => step.Name));

    /// <summary>The member's type. Only for a claim that has a member.</summary>
    public ITypeSymbol MemberType => Member!.ValueType();

    /// <summary>
    /// The kind of <see cref="MemberType"/>; for a list of dates, that of its items.
    /// </summary>
    public ValueKind Kind
    {
        get
        {
            if (Definition.Value != RoleValue.DateList)
                return ValueKinds.Of(MemberType);

            var itemType = MemberType.WithoutNullable().ElementType();
            return itemType is null ? ValueKind.Other : ValueKinds.Of(itemType);
        }
    }

    /// <summary>
    /// The value that the member stands for, with its kind and the types around it. An id that has
    /// a text of its own keeps that, since links and feeds may hold it.
    /// </summary>
    public (List<Wrapper> Wrappers, ITypeSymbol Type, ValueKind Kind) Unwrap(
        Compilation compilation
    )
    {
        var standsForValue =
            Definition.Value is RoleValue.Category or RoleValue.Input
            || (Role == Role.Id && !Printing.HasOwnText(MemberType.WithoutNullable()));
        if (!standsForValue)
            return ([], MemberType, Kind);

        var (wrappers, value) = new WrapperReader(compilation).Unwrap(MemberType);
        return (wrappers, value, ValueKinds.Of(value));
    }
}
