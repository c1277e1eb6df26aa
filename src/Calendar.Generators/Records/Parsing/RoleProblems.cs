using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Shared;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>Collects a record's problems, each at a place that the user can change.</summary>
internal sealed class RoleProblems(AttributeData marker, Compilation compilation)
{
    private readonly List<Problem> problems = [];

    public bool HasErrors => problems.Exists(problem => problem.IsError);

    public void AtClaim(RoleClaim claim, DiagnosticDescriptor rule, params string[] arguments) =>
        problems.Add(Problem.Of(rule, Locate(claim), arguments));

    /// <summary>
    /// Reports the name at which a path stops, and offers the one that was meant.
    /// </summary>
    public void Misspelt(RoleClaim claim, MemberPath path, string meant)
    {
        var names = claim.Name.Split('.');
        names[Array.IndexOf(names, path.Name, path.Steps.Count)] = meant;

        string[] arguments = [path.Owner.Name, path.Name, Names.Offer(meant)];
        var problem = Problem.Of(Rules.NoSuchMember, Locate(claim), arguments);
        problems.Add(problem.Correcting(claim.Name, string.Join(".", names)));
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

    /// <summary>A claim that is inherited from another project is blamed on the marker.</summary>
    private Location? Locate(RoleClaim claim)
    {
        var isHere = claim.Location?.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree);
        return isHere ? claim.Location : marker.Location();
    }
}
