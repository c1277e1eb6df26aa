using Calendaring.Settings;
using Calendaring.Views.Closed;
using static NodaTime.NodaConstants;

namespace Calendaring;

/// <summary>
/// A part of a time grid's column that is not open. Minutes are on the wall clock, as a card's are,
/// and within the visible hours.
/// </summary>
public sealed class ClosedTime : TemplateModel
{
    private readonly CultureFormats formats;

    internal ClosedTime(ClosedPart part, PixelBox box, CultureFormats formats)
    {
        this.formats = formats;
        (StartMinute, EndMinute, Title) = part;
        Box = box;
    }

    /// <summary>Where it starts.</summary>
    public int StartMinute { get; }

    /// <summary>Where it ends, exclusive.</summary>
    public int EndMinute { get; }

    /// <summary>
    /// The closure's title, or those of several at once; null if the time is merely outside the
    /// opening hours, or the closure has no title.
    /// </summary>
    public string? Title { get; }

    /// <summary>Its start and end in words, for those who cannot see where it lies.</summary>
    public string TimeText => $"{TimeOf(StartMinute)} – {TimeOf(EndMinute)}";

    /// <summary>Where it lies in the view's picture.</summary>
    public PixelBox Box { get; }

    private string TimeOf(int minute) => formats.TimeOfDay(minute % MinutesPerDay);
}
