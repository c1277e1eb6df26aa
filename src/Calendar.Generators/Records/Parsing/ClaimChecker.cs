using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using Calendaring.Shared;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>Checks one claim: that its member exists, can be read, and fits the role.</summary>
internal sealed class ClaimChecker(
    INamedTypeSymbol type,
    Compilation compilation,
    RoleProblems problems
)
{
    /// <summary>Reports the claim's first mistake.</summary>
    /// <returns>Whether it has none.</returns>
    public bool Check(RoleClaim claim)
    {
        if (claim.Member is null || OtherGenerators.IsSourceOfProperty(claim.Member))
        {
            var advice = AdviceOnMissingMember(claim);
            problems.AtClaim(claim, Rules.NoSuchMember, type.Name, claim.MemberName, advice);
            return false;
        }

        if (FindObstacle(claim.Member) is { } obstacle)
        {
            problems.AtClaim(claim, Rules.Unreadable, claim.MemberName, obstacle);
            return false;
        }

        if (!TypeFits(claim))
        {
            problems.WrongType(claim, claim.Definition.Value.AcceptedTypes());
            return false;
        }

        if (FindBadArgument(claim) is { } complaint)
        {
            problems.AtClaim(claim, Rules.Misplaced, complaint);
            return false;
        }

        return true;
    }

    private static bool TypeFits(RoleClaim claim)
    {
        var value = claim.Definition.Value;
        if (!claim.MemberType.CanBeHeld() || !value.Accepts(claim.Kind))
            return false;
        return value == RoleValue.DateList || IsPrintable(claim.MemberType);
    }

    /// <summary>A list would print as the name of its type, unless it says otherwise.</summary>
    private static bool IsPrintable(ITypeSymbol type)
    {
        var isList =
            type.SpecialType != SpecialType.System_String && type.ElementType() is not null;
        return !isList || type.Lineage().Any(OverridesToString);
    }

    /// <summary>The override in <c>ValueType</c> does not count: it prints the name too.</summary>
    private static bool OverridesToString(ITypeSymbol type) =>
        type.SpecialType == SpecialType.None
        && type.GetMembers(nameof(ToString)).Any(method => method.IsOverride);

    private static string? FindBadArgument(RoleClaim claim)
    {
        if (claim.Attribute is not { } attribute)
            return null;

        var hasArguments =
            attribute.ConstructorArguments is [{ IsNull: false }] || attribute.NamedArguments.Any();
        if (claim.Role == Role.Color && hasArguments)
        {
            return "On a record's member, [EventColor] takes no arguments, "
                + "because the member holds the colour. Remove them.";
        }

        if (attribute.Named("Level") is int level && level < 1)
            return $"Subtitle levels count from 1, so {level} is no line. Use 1 or more.";

        return null;
    }

    private string AdviceOnMissingMember(RoleClaim claim)
    {
        if (claim.Member is not null)
            return " The field of that name is private." + OtherGenerators.Advice;
        if (claim.Attribute is not null)
            return " Put the attribute on the property that holds this parameter.";
        if (OtherGenerators.AddMembersTo(type))
            return OtherGenerators.Advice;

        var guess = Names.DidYouMean(claim.Name, type.ValueMembers().Select(member => member.Name));
        return guess.Length > 0 ? guess : " Name one that it has." + OtherGenerators.Advice;
    }

    /// <summary>Why generated code cannot read the member; null if it can.</summary>
    private string? FindObstacle(ISymbol member)
    {
        if (member.IsStatic)
            return "it is static";
        if (member is IPropertySymbol { IsIndexer: true })
            return "it is an indexer";

        var getter = member is IPropertySymbol property ? property.Getter() : member;
        if (getter is null)
            return "it has no getter";
        if (!IsReachedByName(member))
            return "it is implemented only through its interface";
        if (!compilation.CanSee(getter))
            return "it is private or protected";
        if (member.IsRetired())
            return "it is obsolete";
        return null;
    }

    private bool IsReachedByName(ISymbol member) =>
        member.CanBeReferencedByName && member.IsSameAs(type.FindValueMember(member.Name));
}
