using Calendaring.Layout;
using Calendaring.Time;
using Calendaring.Views.TimeGrid;

namespace Calendaring;

/// <summary>
/// The part of a timed event that lies in one day. Minutes are on the wall clock, from 0 to 1440 on
/// every day, and go on counting where the hours run past midnight.
/// </summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class Card<T> : TemplateModel
{
    /// <summary>A title, a time and their padding, in pixels.</summary>
    private const int TwoLinesHeight = 38;

    private readonly TimeGridColumn<T> column;

    /// <summary>Its place among the column's cards, which is also the order of drawing.</summary>
    private readonly int order;

    internal Card(TimeGridColumn<T> column, in Piece<T> piece, int order)
    {
        this.column = column;
        this.order = order;
        Event = piece.Event;
        StartMinute = piece.Start;
        EndMinute = piece.End;
    }

    /// <summary>The event.</summary>
    public Occurrence<T> Event { get; }

    /// <summary>Where the part starts.</summary>
    public int StartMinute { get; }

    /// <summary>Where it ends, exclusive.</summary>
    public int EndMinute { get; }

    /// <summary>The minute that it is drawn from, within the visible hours.</summary>
    public int DrawnMinute => Drawn.Start;

    /// <summary>
    /// The minutes that it is drawn over: within the visible hours, and never fewer than the least.
    /// </summary>
    public int DrawnLength => Drawn.End - Drawn.Start;

    /// <summary>
    /// Its place in its cascade's bucket, or its column among those side by side, from 0.
    /// </summary>
    public int Depth => column.Placements[order].Depth;

    /// <summary>
    /// Its distance from the column's starting edge, as a fraction of the column.
    /// </summary>
    public double Left => column.Placements[order].Left;

    /// <summary>Its width, as a fraction of the column.</summary>
    public double Width => column.Placements[order].Width;

    /// <summary>
    /// Whether the event began before the card's top: on an earlier day, or before the visible
    /// hours.
    /// </summary>
    public bool ContinuesBefore =>
        Days.First < column.Number || StartMinute < Geometry.Hours.FirstMinute;

    /// <summary>Whether the event goes on past the card's bottom.</summary>
    public bool ContinuesAfter =>
        Days.Last > column.Number || EndMinute > Geometry.Hours.LastMinute;

    /// <summary>Whether it is too low for two lines of text.</summary>
    public bool IsShort => Geometry.HeightOf(DrawnLength) < TwoLinesHeight;

    /// <summary>Where it lies in the view's picture.</summary>
    public PixelBox Box => Geometry.BoxOf(column.Index + Left, Width, Drawn, z: order);

    private TimeGridGeometry Geometry => column.Geometry;

    private DayRange Days => Geometry.Hours.DaysOf(Event.Entry);

    private Extent Drawn => Geometry.DrawnMinutes(StartMinute, EndMinute);
}
