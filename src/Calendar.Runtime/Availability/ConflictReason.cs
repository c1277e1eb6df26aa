namespace Calendaring;

/// <summary>
/// Why an occurrence does not fit. Where several hold, the first of these is given.
/// </summary>
public enum ConflictReason
{
    /// <summary>Some of it lies in a closure.</summary>
    Closed,

    /// <summary>Some of it lies outside the opening hours.</summary>
    OutsideHours,

    /// <summary>At some moment of it, others take up the whole capacity.</summary>
    Full,
}
