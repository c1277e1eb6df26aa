namespace Calendaring;

/// <summary>A piece of text in a heat map's picture.</summary>
public sealed class HeatmapLabel : TemplateModel
{
    internal HeatmapLabel(string kind, string text, PixelBox place)
    {
        Kind = kind;
        Text = text;
        X = place.X;
        Y = place.Y;
    }

    /// <summary>"main", "month" or "year".</summary>
    public string Kind { get; }

    /// <summary>The text.</summary>
    public string Text { get; }

    /// <summary>Where reading it starts.</summary>
    public double X { get; }

    /// <summary>Its baseline.</summary>
    public double Y { get; }
}
