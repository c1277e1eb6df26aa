using Calendaring.Layout;
using Calendaring.Views.TimeGrid;

namespace Calendaring;

/// <summary>
/// The part of a timed event that lies in one day. Minutes are on the wall clock, from 0 to 1440 on
/// every day, and go on counting where the hours run past midnight.
/// </summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class Card<T> : TemplateModel
{
    private readonly TimeGridColumn<T> column;

    /// <summary>Its place among the column's cards, which is also the order of drawing.</summary>
    private readonly int order;

    // A crowded week has thousands of cards, and their size counts in its time.
    private readonly short startMinute;
    private readonly short endMinute;
    private readonly short drawnLength;

    internal Card(
        TimeGridColumn<T> column,
        Occurrence<T> occurrence,
        Piece piece,
        in Placement placement,
        int order
    )
    {
        this.column = column;
        this.order = order;
        Event = occurrence;
        startMinute = (short)piece.Start;
        endMinute = (short)piece.End;
        (Depth, Left, Width) = placement;

        var geometry = column.Geometry;
        var drawn = geometry.DrawnMinutes(piece.Start, piece.End);
        drawnLength = (short)(drawn.End - drawn.Start);
        ContinuesBefore = piece.ContinuesBefore(geometry.Hours);
        ContinuesAfter = piece.ContinuesAfter(geometry.Hours);
    }

    /// <summary>The event.</summary>
    public Occurrence<T> Event { get; }

    /// <summary>Where the part starts.</summary>
    public int StartMinute => startMinute;

    /// <summary>Where it ends, exclusive.</summary>
    public int EndMinute => endMinute;

    /// <summary>The minute that it is drawn from, within the visible hours.</summary>
    public int DrawnMinute => Math.Max(startMinute, column.Geometry.Hours.FirstMinute);

    /// <summary>
    /// The minutes that it is drawn over: within the visible hours, and never fewer than the least.
    /// </summary>
    public int DrawnLength => drawnLength;

    /// <summary>
    /// Its place in its cascade's bucket, or its column among those side by side, from 0.
    /// </summary>
    public int Depth { get; }

    /// <summary>
    /// Its distance from the column's starting edge, as a fraction of the column.
    /// </summary>
    public double Left { get; }

    /// <summary>Its width, as a fraction of the column.</summary>
    public double Width { get; }

    /// <summary>
    /// Whether the event began before the card's top: on an earlier day, or before the visible
    /// hours.
    /// </summary>
    public bool ContinuesBefore { get; }

    /// <summary>Whether the event goes on past the card's bottom.</summary>
    public bool ContinuesAfter { get; }

    /// <summary>Whether it is too low for two lines of text.</summary>
    public bool IsShort => column.Geometry.IsShort(drawnLength);

    /// <summary>Where it lies in the view's picture.</summary>
    public PixelBox Box => column.Geometry.BoxOf(column.Index + Left, Width, Drawn, z: order);

    private Extent Drawn => new(DrawnMinute, DrawnMinute + DrawnLength);
}
