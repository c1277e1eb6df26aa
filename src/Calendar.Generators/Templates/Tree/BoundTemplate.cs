namespace Calendaring.Generators.Templates.Tree;

/// <summary>A whole template, and the names that are taken in its method.</summary>
internal sealed record BoundTemplate(Routine Main, NameTable Names);
