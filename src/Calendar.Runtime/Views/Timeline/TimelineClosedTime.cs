using Calendaring.Settings;
using Calendaring.Views.Closed;
using Calendaring.Views.Timeline;
using static NodaTime.NodaConstants;

namespace Calendaring;

/// <summary>A part of a timeline's row that is not open. It may go on over several days.</summary>
public sealed class TimelineClosedTime : TemplateModel
{
    private readonly TimelineAxis axis;
    private readonly ClosedPart positions;
    private readonly CultureFormats formats;

    internal TimelineClosedTime(TimelineAxis axis, ClosedPart positions, CultureFormats formats)
    {
        this.axis = axis;
        this.positions = positions;
        this.formats = formats;
    }

    /// <summary>Its distance from the row's starting edge, as a fraction of the row.</summary>
    public double Left => axis.Fraction(positions.Start);

    /// <summary>Its length, as a fraction of the row.</summary>
    public double Width => axis.Fraction(positions.End - positions.Start);

    /// <inheritdoc cref="ClosedTime.Title"/>
    public string? Title => positions.Title;

    /// <inheritdoc cref="ClosedTime.TimeText"/>
    public string TimeText
    {
        get
        {
            var (firstDay, firstMinute) = axis.TimeAt(positions.Start);
            var (lastDay, lastMinute) = axis.TimeAt(positions.End - 1);
            var start = $"{formats.LongDate(firstDay)} {formats.TimeOfDay(firstMinute)}";
            var end = formats.TimeOfDay((lastMinute + 1) % MinutesPerDay);
            return lastDay == firstDay
                ? $"{start} – {end}"
                : $"{start} – {formats.LongDate(lastDay)} {end}";
        }
    }
}
