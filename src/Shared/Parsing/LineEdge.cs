namespace Calendaring.Shared.Parsing;

/// <summary>What stands on one side of a line break, which decides if a space is needed.</summary>
internal enum LineEdge
{
    /// <summary>A line of statements, which prints nothing itself.</summary>
    Silent,

    /// <summary>The outer side of an element, or an include.</summary>
    Element,

    /// <summary>Text or a printed value, which must not run into its neighbour.</summary>
    Word,

    /// <summary>
    /// Something that never needs a space: the inner side of an element, a quote or the file, the
    /// end of a tag, a semicolon in a style, or a space that the author wrote.
    /// </summary>
    Boundary,
}
