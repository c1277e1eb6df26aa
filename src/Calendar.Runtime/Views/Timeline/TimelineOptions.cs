using Calendaring.Common;
using Calendaring.Shared;

namespace Calendaring;

/// <summary>How a timeline is laid out.</summary>
public sealed record TimelineOptions
{
    internal static readonly TimelineOptions Defaults = new();

    /// <summary>Hours or days.</summary>
    public TimelineScale Scale
    {
        get;
        init => field = Choices.Option(value);
    }

    /// <summary>
    /// The hour that each day starts at. An event outside the hours is drawn at their edge.
    /// </summary>
    public int FirstHour
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <summary>The hour that each day ends at. The default is 24.</summary>
    public int LastHour
    {
        get;
        init => field = Bounds.Option(value);
    } = 24;

    /// <inheritdoc cref="TimeGridOptions.HoursPastMidnight"/>
    public int HoursPastMidnight
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <inheritdoc cref="TimeGridOptions.MinMinutes"/>
    public int MinMinutes
    {
        get;
        init => field = Bounds.Option(value);
    } = 15;

    /// <summary>The least width of an hour or a day, in pixels. The default is 72.</summary>
    public double ColumnWidth
    {
        get;
        init => field = Bounds.Option(value);
    } = 72;
}
