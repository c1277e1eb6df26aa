namespace Calendaring;

/// <summary>How a KPI month shows a day's records.</summary>
public enum KpiForm
{
    /// <summary>An indicator for each, and a counter for those that do not fit.</summary>
    Standard,

    /// <summary>One value, which colours the whole day.</summary>
    Fill,
}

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

/// <summary>How a KPI month is laid out.</summary>
public sealed record KpiOptions
{
    internal static readonly KpiOptions Defaults = new();

    /// <summary>Indicators, or filled days.</summary>
    public KpiForm Form { get; init; }

    /// <summary>Whether it is drawn small, as for a dashboard's tile.</summary>
    public bool IsSmall { get; init; }

    /// <summary>The most indicators in a day of the standard form. The default is 3.</summary>
    public int MaxRows
    {
        get;
        init => field = Bounds.Option(value);
    } = 3;

    /// <summary>How a day's value is found. The default is the last.</summary>
    public KpiAggregate Aggregate { get; init; }

    /// <summary>
    /// Colours indicators by their quantity. Null, or a record with no quantity, leaves that to the
    /// status and type.
    /// </summary>
    public KpiThresholds? Thresholds { get; init; }

    /// <summary>
    /// Whether, of the records in view that share an id, only the first in the input counts.
    /// </summary>
    public bool DistinctIds { get; init; }

    /// <inheritdoc cref="MonthOptions.ForceSixRows"/>
    public bool ForceSixRows { get; init; }
}

/// <summary>
/// Where a value turns from success to warning, and from warning to danger. If danger is the lower
/// of the two, low values are bad; otherwise high ones are. A value on a threshold has that
/// threshold's level.
/// </summary>
/// <param name="Warning">The first value that is a warning.</param>
/// <param name="Danger">The first value that is a danger.</param>
public sealed record KpiThresholds(decimal Warning, decimal Danger)
{
    /// <summary>0 for success, 1 for a warning, 2 for danger.</summary>
    internal int LevelOf(decimal value) =>
        Danger < Warning
            ? value <= Danger
                ? 2
                : value <= Warning
                    ? 1
                    : 0
            : value >= Danger
                ? 2
                : value >= Warning
                    ? 1
                    : 0;
}
