namespace Calendaring;

/// <summary>What a timeline measures across.</summary>
public enum TimelineScale
{
    /// <summary>Events lie at their times.</summary>
    Hours,

    /// <summary>Events cover the whole of each day that they touch.</summary>
    Days,
}
