using System.Collections.Immutable;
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
    /// <summary>What a code fix needs to know, by the keys in <see cref="FixKeys"/>.</summary>
    private EquatableArray<(string Key, string Value)> FixData { get; init; }

    public bool IsError => Rule.DefaultSeverity == DiagnosticSeverity.Error;

    public static Problem Of(
        DiagnosticDescriptor rule,
        Location? location,
        params string[] arguments
    ) => new(rule, location, arguments.ToEquatableArray());

    /// <summary>Adds a value for code fixes, under one of <see cref="FixKeys"/>.</summary>
    public Problem With(string key, string value) =>
        this with
        {
            FixData = FixData.Append((key, value)).ToEquatableArray(),
        };

    /// <summary>Lets a code fix put what was meant, if anything, for what was typed.</summary>
    public Problem Correcting(string typed, string? meant) =>
        meant is null ? this : With(FixKeys.Typed, typed).With(FixKeys.Meant, meant);

    public Diagnostic ToDiagnostic()
    {
        var properties = FixData.ToImmutableDictionary(
            pair => pair.Key,
            string? (pair) => pair.Value
        );
        return Diagnostic.Create(Rule, Location, properties, [.. Arguments]);
    }
}
