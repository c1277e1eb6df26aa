using Calendaring.Common;
using Calendaring.Shared;

namespace Calendaring;

/// <summary>How a KPI month is laid out.</summary>
public sealed record KpiOptions
{
    internal static readonly KpiOptions Defaults = new();

    /// <summary>Indicators, or filled days.</summary>
    public KpiForm Form
    {
        get;
        init => field = Choices.Option(value);
    }

    /// <summary>Whether it is drawn small, as for a dashboard's tile.</summary>
    public bool IsSmall { get; init; }

    /// <summary>The most indicators in a day of the standard form. The default is 3.</summary>
    public int MaxRows
    {
        get;
        init => field = Bounds.Option(value);
    } = 3;

    /// <summary>How a day's value is found. The default is the last.</summary>
    public KpiAggregate Aggregate
    {
        get;
        init => field = Choices.Option(value);
    }

    /// <summary>
    /// Colours indicators by their quantity. Null, or a record with no quantity, leaves that to the
    /// status and type.
    /// </summary>
    public KpiThresholds? Thresholds { get; init; }

    /// <summary>
    /// Whether, of the records in view that share an id, only the first in the input counts.
    /// </summary>
    public bool DistinctIds { get; init; }

    /// <summary>Whether people can fold the legend away. That needs no script.</summary>
    public bool HasLegendToggle { get; init; }

    /// <inheritdoc cref="MonthOptions.ForceSixRows"/>
    public bool ForceSixRows { get; init; }
}
