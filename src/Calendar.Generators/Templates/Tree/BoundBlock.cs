namespace Calendaring.Generators.Templates.Tree;

/// <summary>What goes between a pair of braces.</summary>
internal sealed class BoundBlock
{
    public List<BoundStatement> Statements { get; } = [];

    /// <summary>
    /// The includes and functions that the statements call, each made for its call.
    /// </summary>
    public List<Routine> Routines { get; } = [];
}
