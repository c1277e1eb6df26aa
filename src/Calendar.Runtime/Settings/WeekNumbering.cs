namespace Calendaring;

/// <summary>Which week is the first of a year.</summary>
public enum WeekNumbering
{
    /// <summary>The one with the year's first Thursday, as in ISO 8601.</summary>
    Iso,

    /// <summary>
    /// The one that the culture says, with weeks that start on the calendar's first weekday. In the
    /// United States it is the one with 1 January.
    /// </summary>
    Culture,
}
