namespace Calendaring;

/// <summary>
/// Where a heat map's label lies, by the days that it names. The start is where reading starts.
/// </summary>
public enum HeatmapLabelPlace
{
    /// <summary>Above them, at the start.</summary>
    TopStart,

    /// <summary>Above them, in the middle.</summary>
    TopCenter,

    /// <summary>Above them, at the end.</summary>
    TopEnd,

    /// <summary>Below them, at the start.</summary>
    BottomStart,

    /// <summary>Below them, in the middle.</summary>
    BottomCenter,

    /// <summary>Below them, at the end.</summary>
    BottomEnd,
}
