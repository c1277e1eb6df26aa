namespace Calendaring.Generators.Templates.Tree;

/// <summary>The call that a <see cref="Routine"/> is made for.</summary>
/// <param name="Function">The name of what is called; null for an include.</param>
/// <param name="File">The calling template.</param>
/// <param name="Line">The line of the call, from 1.</param>
internal sealed record CallSite(string? Function, string File, int Line);
