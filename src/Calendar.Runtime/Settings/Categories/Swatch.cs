using Calendaring.Shared;

namespace Calendaring.Settings.Categories;

/// <summary>A background and the colour of text on it, both safe to put in a style.</summary>
internal sealed record Swatch(string Color, string TextColor)
{
    /// <summary>With no text colour, it takes white or black, whichever reads better.</summary>
    public static Swatch Of(CssColor color, CssColor? text = null) =>
        new(color.ToString(), (text ?? color.ReadableText).ToString());

    /// <summary>Reads an argument that has to be a colour.</summary>
    public static CssColor Read(string color, string parameter) =>
        CssColor.Parse(color)
        ?? throw new ArgumentException($"'{color}' is not a colour. {CssColor.Forms}.", parameter);
}
