using Calendaring.Layout;
using Calendaring.Views.Timeline;

namespace Calendaring;

/// <summary>An event in a row of a timeline.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class TimelineBar<T> : TemplateModel
{
    internal TimelineBar(TimelineAxis axis, Occurrence<T> occurrence, Extent span, int lane)
    {
        Event = occurrence;
        Lane = lane;
        Left = axis.Fraction(span.Start);
        Width = axis.Fraction(span.End - span.Start);
        ContinuesBefore = axis.CutsStart(occurrence.Entry);
        ContinuesAfter = axis.CutsEnd(occurrence.Entry);
    }

    /// <summary>The event.</summary>
    public Occurrence<T> Event { get; }

    /// <summary>The line within the row, from 0.</summary>
    public int Lane { get; }

    /// <summary>Its distance from the row's starting edge, as a fraction of the row.</summary>
    public double Left { get; }

    /// <summary>Its length, as a fraction of the row.</summary>
    public double Width { get; }

    /// <summary>Whether the event starts before the bar does.</summary>
    public bool ContinuesBefore { get; }

    /// <summary>Whether the event ends after the bar does.</summary>
    public bool ContinuesAfter { get; }
}
