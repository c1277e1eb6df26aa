namespace Calendaring;

/// <summary>
/// How a heat map arranges its days, and which it shows when it is given no range.
/// </summary>
public enum HeatmapMode
{
    /// <summary>
    /// A column for each week, as in contribution graphs, and a band for each year if there are
    /// more than 53. From the earliest record to the latest, with a series counting for up to a
    /// year past that or past today.
    /// </summary>
    Strip,

    /// <summary>Rows of seven days. The seven from the earliest record.</summary>
    Week,

    /// <summary>A grid for each month. The month of the earliest record.</summary>
    Month,

    /// <summary>
    /// A row of month grids for each year. Every year from the earliest record's to the latest's.
    /// </summary>
    Years,
}
