namespace Calendaring;

/// <summary>A piece of text in a heat map's picture.</summary>
public sealed class HeatmapLabel : TemplateModel
{
    internal HeatmapLabel(string kind, string text, PixelBox place, string anchor)
    {
        Kind = kind;
        Text = text;
        X = place.X;
        Y = place.Y;
        Anchor = anchor;
    }

    /// <summary>"main", "year", "month" or "weekday".</summary>
    public string Kind { get; }

    /// <summary>The text.</summary>
    public string Text { get; }

    /// <summary>Where its <see cref="Anchor"/> lies.</summary>
    public double X { get; }

    /// <summary>"start", "middle" or "end", as SVG's <c>text-anchor</c>.</summary>
    public string Anchor { get; }

    /// <summary>Its baseline.</summary>
    public double Y { get; }
}
