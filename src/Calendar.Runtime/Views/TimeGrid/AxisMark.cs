namespace Calendaring;

/// <summary>A line across a time grid.</summary>
public sealed class AxisMark : TemplateModel
{
    internal AxisMark(int minute, string? label, double y)
    {
        Minute = minute;
        Label = label;
        Y = y;
    }

    /// <summary>The minute of the day.</summary>
    public int Minute { get; }

    /// <summary>The hour in the culture's 12- or 24-hour form; null for a minor line.</summary>
    public string? Label { get; }

    /// <summary>Where it lies in the view's picture.</summary>
    public double Y { get; }
}
