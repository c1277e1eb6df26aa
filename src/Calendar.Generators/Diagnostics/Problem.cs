using Calendaring.Generators.Support;

namespace Calendaring.Generators.Diagnostics;

/// <summary>A diagnostic as an equatable value, to carry between steps.</summary>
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
    ) => new(rule, location, new(arguments));

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Rule, Location, [.. Arguments]);
}
