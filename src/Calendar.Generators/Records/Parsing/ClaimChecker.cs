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
            ReportMissingMember(claim);
            return false;
        }

        if (FindObstacleOnPath(claim) is { } obstacle)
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

        if (claim.IgnoredPath is { } ignored)
            problems.AtClaim(claim, Rules.PathIgnored, claim.Name, ignored);
        if (claim.Definition.Value == RoleValue.Text)
            CheckText(claim);
        return true;
    }

    private void CheckText(RoleClaim claim)
    {
        var printed = claim.Unwrap(compilation).Type;
        if (!Printing.GivesTypeName(printed))
            return;

        var role = claim.Definition.Noun;
        problems.AtClaim(claim, Rules.PrintsTypeName, claim.MemberName, printed.Display(), role);
    }

    private bool TypeFits(RoleClaim claim)
    {
        var value = claim.Definition.Value;
        if (!claim.MemberType.CanBeHeld() || !value.Accepts(claim.Unwrap(compilation).Kind))
            return false;
        return value is RoleValue.DateList or RoleValue.Input || IsPrintable(claim.MemberType);
    }

    /// <summary>A list would print as the name of its type, unless it says otherwise.</summary>
    private static bool IsPrintable(ITypeSymbol type)
    {
        var isList =
            type.SpecialType != SpecialType.System_String && type.ElementType() is not null;
        return !isList || Printing.OverridesToString(type);
    }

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

    private void ReportMissingMember(RoleClaim claim)
    {
        var path = MemberPath.Follow(type, claim.MemberName);
        var cause = ExplainMissingMember(claim, path);
        var known = path.Owner.ValueMembers().Select(member => member.Name);
        var meant = cause is null ? Names.Nearest(path.Name, known) : null;
        if (meant is null)
        {
            var advice = cause ?? " Name one that it has." + OtherGenerators.Advice;
            problems.AtClaim(claim, Rules.NoSuchMember, path.Owner.Name, path.Name, advice);
            return;
        }

        problems.Misspelt(claim, path, meant);
    }

    /// <summary>Null if the name may only be misspelt.</summary>
    private static string? ExplainMissingMember(RoleClaim claim, MemberPath path)
    {
        if (claim.Member is not null)
            return " The field of that name is private." + OtherGenerators.Advice;
        if (claim.Attribute is not null)
            return " Put the attribute on the property that holds this parameter.";
        return OtherGenerators.AddMembersTo(path.Owner) ? OtherGenerators.Advice : null;
    }

    private string? FindObstacleOnPath(RoleClaim claim)
    {
        ITypeSymbol owner = type;
        foreach (var step in claim.Path)
        {
            if (FindObstacle(step, owner) is { } obstacle)
                return $"of '{step.Name}': {obstacle}";

            owner = step.ValueType().WithoutNullable();
            if (!owner.CanBeHeld())
                return $"of '{step.Name}': its type cannot be kept";
        }
        return FindObstacle(claim.Member!, owner);
    }

    /// <summary>Why generated code cannot read the member; null if it can.</summary>
    private string? FindObstacle(ISymbol member, ITypeSymbol owner)
    {
        if (member.IsStatic)
            return "it is static";
        if (member is IPropertySymbol { IsIndexer: true })
            return "it is an indexer";

        var getter = member is IPropertySymbol property ? property.Getter() : member;
        if (getter is null)
            return "it has no getter";
        if (!IsReachedByName(member, owner))
            return "it is implemented only through its interface";
        if (!compilation.CanSee(getter))
            return "it is private or protected";
        if (member.ValueType().MissingAssemblyInName() is { } assembly)
            return $"its type needs a reference to the assembly '{assembly}'";
        return null;
    }

    private static bool IsReachedByName(ISymbol member, ITypeSymbol owner) =>
        member.CanBeReferencedByName && member.IsSameAs(owner.FindValueMember(member.Name));
}
