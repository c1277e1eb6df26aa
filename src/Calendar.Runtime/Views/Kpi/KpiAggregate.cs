namespace Calendaring;

/// <summary>How the quantities of one day's records become its value.</summary>
public enum KpiAggregate
{
    /// <summary>That of the record which starts last.</summary>
    Last,

    /// <summary>Their sum.</summary>
    Sum,

    /// <summary>Their mean.</summary>
    Mean,

    /// <summary>The least.</summary>
    Min,

    /// <summary>The greatest.</summary>
    Max,
}
