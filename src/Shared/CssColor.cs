namespace Calendaring.Shared;

/// <summary>
/// A colour read from CSS text. It prints as hex, so no other part of the text reaches a style.
/// </summary>
internal readonly record struct CssColor(
    byte Red,
    byte Green,
    byte Blue,
    byte Alpha = CssColor.Full
)
{
    /// <summary>The most that a channel can be. As an alpha, it is opaque.</summary>
    public const byte Full = 255;

    /// <summary>What a message says of text that is no colour.</summary>
    public const string Forms =
        "Write #rgb, #rrggbb, #rrggbbaa, rgb(), rgba() or a CSS colour name";

    /// <summary>The least contrast that WCAG AA allows for ordinary text.</summary>
    public const double ReadableContrast = 4.5;

    /// <summary>WCAG adds this to each luminance, for the light that a screen reflects.</summary>
    private const double Flare = 0.05;

    private static readonly CssColor White = new(Full, Full, Full);
    private static readonly CssColor Black = new(0, 0, 0);

    /// <summary>
    /// White or black, whichever stands out more. One of them always meets WCAG AA.
    /// </summary>
    public CssColor ReadableText => ContrastOf(White) >= ContrastOf(Black) ? White : Black;

    /// <summary>WCAG's relative luminance, from 0 for black to 1 for white.</summary>
    private double Luminance =>
        0.2126 * Linear(Red) + 0.7152 * Linear(Green) + 0.0722 * Linear(Blue);

    /// <summary>Null unless the text has one of the <see cref="Forms"/>, in any case.</summary>
    public static CssColor? Parse(string? text) => CssColorParser.Parse(text);

    /// <summary>
    /// The WCAG contrast of text on this background. A translucent background is taken to lie on
    /// white.
    /// </summary>
    public double ContrastOf(CssColor text)
    {
        var back = Over(White);
        var backLight = back.Luminance + Flare;
        var textLight = text.Over(back).Luminance + Flare;
        return Math.Max(backLight, textLight) / Math.Min(backLight, textLight);
    }

    /// <summary>#rrggbb, or #rrggbbaa if it is translucent.</summary>
    public override string ToString() =>
        Alpha == Full ? $"#{Red:x2}{Green:x2}{Blue:x2}" : $"#{Red:x2}{Green:x2}{Blue:x2}{Alpha:x2}";

    /// <summary>Undoes sRGB's gamma curve, by the formula and the numbers of WCAG.</summary>
    private static double Linear(byte channel)
    {
        const int LastOnStraightPart = 10;

        var share = (double)channel / Full;
        if (channel <= LastOnStraightPart)
            return share / 12.92;
        return Math.Pow((share + 0.055) / 1.055, 2.4);
    }

    /// <summary>The opaque colour that this one shows on a background.</summary>
    private CssColor Over(CssColor back)
    {
        var opacity = (double)Alpha / Full;
        return new CssColor(Mix(Red, back.Red), Mix(Green, back.Green), Mix(Blue, back.Blue));

        byte Mix(byte front, byte behind) =>
            (byte)Math.Round(front * opacity + behind * (1 - opacity));
    }
}
