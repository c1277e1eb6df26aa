using System.Collections.Immutable;
using Calendaring.Generators.Diagnostics;

namespace Calendaring.CodeFixes.Editing;

/// <summary>The "did you mean" of a diagnostic.</summary>
internal sealed record Correction(string Typed, string Meant)
{
    public string Title => $"Change to '{Meant}'";

    /// <summary>Null if the diagnostic offers nothing.</summary>
    public static Correction? Of(Diagnostic diagnostic) =>
        diagnostic.Properties.GetValueOrDefault(FixKeys.Typed) is { } typed
        && diagnostic.Properties.GetValueOrDefault(FixKeys.Meant) is { } meant
            ? new Correction(typed, meant)
            : null;
}
