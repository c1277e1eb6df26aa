using System.Drawing;
using System.Globalization;
using System.Reflection;

namespace Calendaring.Shared;

/// <summary>
/// A colour read from CSS text. It prints as hex, so no other part of the text reaches a style.
/// </summary>
internal readonly record struct CssColor(byte Red, byte Green, byte Blue, byte Alpha = 255)
{
    public const string Forms =
        "Write #rgb, #rrggbb, #rrggbbaa, rgb(), rgba() or a CSS colour name";

    /// <summary>The least contrast that WCAG AA allows for ordinary text.</summary>
    public const double ReadableContrast = 4.5;

    private static readonly CssColor White = new(255, 255, 255);
    private static readonly CssColor Black = new(0, 0, 0);

    /// <summary>
    /// White or black, whichever stands out more. One of them always meets WCAG AA.
    /// </summary>
    public CssColor ReadableText => ContrastOf(White) >= ContrastOf(Black) ? White : Black;

    private double Luminance =>
        0.2126 * Linear(Red) + 0.7152 * Linear(Green) + 0.0722 * Linear(Blue);

    public static CssColor? Parse(string? text)
    {
        var value = text?.Trim().ToLowerInvariant();
        if (value is null || value.Length == 0)
            return null;
        if (value[0] == '#')
            return FromHex(value.Substring(1));
        return value[value.Length - 1] == ')' ? FromFunction(value) : FromName(value);
    }

    /// <summary>
    /// The WCAG contrast of text on this background. A translucent background is taken to lie on
    /// white.
    /// </summary>
    public double ContrastOf(CssColor text)
    {
        var back = Over(White);
        var (a, b) = (back.Luminance + 0.05, text.Over(back).Luminance + 0.05);
        return Math.Max(a, b) / Math.Min(a, b);
    }

    public override string ToString() =>
        Alpha == 255 ? $"#{Red:x2}{Green:x2}{Blue:x2}" : $"#{Red:x2}{Green:x2}{Blue:x2}{Alpha:x2}";

    private static CssColor? FromHex(string digits)
    {
        if (digits.Length is not (3 or 4 or 6 or 8) || !digits.All(Uri.IsHexDigit))
            return null;
        var width = digits.Length <= 4 ? 1 : 2;
        byte Channel(int index) =>
            (byte)(
                Convert.ToByte(digits.Substring(index * width, width), 16) * (width == 1 ? 17 : 1)
            );
        return new CssColor(
            Channel(0),
            Channel(1),
            Channel(2),
            digits.Length == 4 * width ? Channel(3) : (byte)255
        );
    }

    private static CssColor? FromFunction(string value)
    {
        var open = value.IndexOf('(');
        if (open < 0 || value.Substring(0, open) is not ("rgb" or "rgba"))
            return null;
        var parts = value
            .Substring(open + 1, value.Length - open - 2)
            .Split([',', ' ', '/'], StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length is not (3 or 4))
            return null;
        byte[] channels = [0, 0, 0, 255];
        for (var i = 0; i < parts.Length; i++)
        {
            var number = parts[i].TrimEnd('%');
            var full =
                number.Length < parts[i].Length ? 100
                : i == 3 ? 1
                : 255;
            if (
                !double.TryParse(
                    number,
                    NumberStyles.AllowDecimalPoint,
                    CultureInfo.InvariantCulture,
                    out var amount
                ) || !(amount >= 0 && amount <= full)
            )
                return null;
            channels[i] = (byte)Math.Round(amount * 255 / full);
        }
        return new CssColor(channels[0], channels[1], channels[2], channels[3]);
    }

    private static CssColor? FromName(string name)
    {
        // The framework knows the CSS names, but for the "grey" spellings and, in old versions,
        // this one.
        if (name == "rebeccapurple")
            return new CssColor(0x66, 0x33, 0x99);
        var property = typeof(Color).GetProperty(
            name.Replace("grey", "gray"),
            BindingFlags.Public | BindingFlags.Static | BindingFlags.IgnoreCase
        );
        return property?.GetValue(null) is Color { A: 255 } known
            ? new CssColor(known.R, known.G, known.B)
            : null;
    }

    private static double Linear(byte channel) =>
        channel <= 10 ? channel / 255.0 / 12.92 : Math.Pow((channel / 255.0 + 0.055) / 1.055, 2.4);

    private CssColor Over(CssColor back)
    {
        var opacity = Alpha / 255.0;
        byte Mix(byte front, byte behind) =>
            (byte)Math.Round(front * opacity + behind * (1 - opacity));
        return new CssColor(Mix(Red, back.Red), Mix(Green, back.Green), Mix(Blue, back.Blue));
    }
}
