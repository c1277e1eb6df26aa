using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>Collects a record's problems, each at a place that the user can change.</summary>
internal sealed class RoleProblems(AttributeData marker, Compilation compilation)
{
    private readonly List<Problem> problems = [];

    /// <summary>A claim that is inherited from another project is blamed on the marker.</summary>
    public void AtClaim(RoleClaim claim, DiagnosticDescriptor rule, params string[] arguments)
    {
        var isHere = claim.Location?.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree);
        var location = isHere ? claim.Location : marker.Location();
        problems.Add(Problem.Of(rule, location, arguments));
    }

    /// <summary>Reports that the claim's member should have one of the accepted types.</summary>
    public void WrongType(RoleClaim claim, string acceptedTypes)
    {
        var actualType = claim.MemberType.Display();
        var role = claim.Definition.Noun;
        AtClaim(claim, Rules.WrongType, claim.MemberName, actualType, role, acceptedTypes);
    }

    public void AtMarker(DiagnosticDescriptor rule, params string[] arguments) =>
        problems.Add(Problem.Of(rule, marker.Location(), arguments));

    /// <summary>Blames one named argument of the marker.</summary>
    public void AtOption(string option, DiagnosticDescriptor rule, params string[] arguments) =>
        problems.Add(Problem.Of(rule, marker.ArgumentLocation(option), arguments));

    public EquatableArray<Problem> ToEquatableArray() => problems.ToEquatableArray();
}
