using Calendaring.Generators.Support;

namespace Calendaring.Generators.Diagnostics;

/// <summary>A diagnostic as an equatable value, to carry between steps.</summary>
/// <param name="Rule">One of <see cref="Rules"/>.</param>
/// <param name="Location">The place to change; null if it is in no file.</param>
/// <param name="Arguments">What fills the holes in the rule's message.</param>
internal sealed record Problem(
    DiagnosticDescriptor Rule,
    Location? Location,
    EquatableArray<string> Arguments
)
{
    public bool IsError => Rule.DefaultSeverity == DiagnosticSeverity.Error;

    public static Problem Of(
        DiagnosticDescriptor rule,
        Location? location,
        params string[] arguments
    ) => new(rule, location, arguments.ToEquatableArray());

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Rule, Location, [.. Arguments]);
}
