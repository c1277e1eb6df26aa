namespace Calendaring;

/// <summary>How values become levels. Negative values mirror the levels of positive ones.</summary>
public enum HeatmapScale
{
    /// <summary>About as many days in each level.</summary>
    Quantile,

    /// <summary>Equal steps, up to the greatest value that is not an outlier.</summary>
    Linear,
}
