namespace Calendaring;

/// <summary>How overlapping cards share a column.</summary>
public enum CardOverlap
{
    /// <summary>No card covers another.</summary>
    SideBySide,

    /// <summary>
    /// Each card lies on the one before it, indented so that its side strip still shows.
    /// </summary>
    Cascade,
}
