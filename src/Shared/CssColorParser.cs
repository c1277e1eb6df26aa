using System.Drawing;
using System.Globalization;
using System.Reflection;

namespace Calendaring.Shared;

/// <summary>
/// Reads the forms of a <see cref="CssColor"/>. Null means that the text is none.
/// </summary>
internal static class CssColorParser
{
    /// <summary>Alpha follows red, green and blue, and may be left out.</summary>
    private const int AlphaIndex = 3;

    /// <summary>Old versions of the framework lack this name.</summary>
    private static readonly CssColor RebeccaPurple = new(0x66, 0x33, 0x99);

    public static CssColor? Parse(string? text)
    {
        var value = text?.Trim().ToLowerInvariant();
        return value switch
        {
            null or "" => null,
            ['#', ..] => FromHex(value.Substring(1)),
            [.., ')'] => FromFunction(value),
            _ => FromName(value),
        };
    }

    private static CssColor? FromHex(string digits)
    {
        var isShort = digits.Length is 3 or 4;
        var isLong = digits.Length is 6 or 8;
        if (!(isShort || isLong) || !digits.All(Uri.IsHexDigit))
            return null;

        var width = isShort ? 1 : 2;
        var hasAlpha = digits.Length / width > AlphaIndex;
        var alpha = hasAlpha ? Channel(AlphaIndex) : CssColor.Full;
        return new CssColor(Channel(0), Channel(1), Channel(2), alpha);

        byte Channel(int index)
        {
            // In the short form a digit stands for itself twice: #f80 is #ff8800.
            var written = Convert.ToByte(digits.Substring(index * width, width), fromBase: 16);
            return isShort ? (byte)(written * 0x11) : written;
        }
    }

    /// <summary>Reads both rgb(255, 0, 0, 0.5) and rgb(100% 0% 0% / 50%).</summary>
    private static CssColor? FromFunction(string value)
    {
        var open = value.IndexOf('(');
        if (open < 0 || value.Substring(0, open) is not ("rgb" or "rgba"))
            return null;

        var close = value.Length - 1;
        var inside = value.Substring(open + 1, close - open - 1);
        var arguments = inside.Split([',', ' ', '/'], StringSplitOptions.RemoveEmptyEntries);
        if (arguments.Length is not (3 or 4))
            return null;

        byte[] channels = [0, 0, 0, CssColor.Full];
        for (var i = 0; i < arguments.Length; i++)
        {
            var most = i == AlphaIndex ? 1 : CssColor.Full;
            if (ToChannel(arguments[i], most) is not { } channel)
                return null;
            channels[i] = channel;
        }
        return new CssColor(channels[0], channels[1], channels[2], channels[AlphaIndex]);
    }

    /// <summary>Scales a percentage, or a number from 0 to <paramref name="most"/>.</summary>
    private static byte? ToChannel(string argument, int most)
    {
        var number = argument.TrimEnd('%');
        var isPercentage = number.Length < argument.Length;
        var whole = isPercentage ? 100 : most;

        var isNumber = double.TryParse(
            number,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var amount
        );
        var isInRange = amount >= 0 && amount <= whole;
        if (!isNumber || !isInRange)
            return null;

        return (byte)Math.Round(amount * CssColor.Full / whole);
    }

    /// <summary>The framework knows the CSS names, but for the "grey" spellings.</summary>
    private static CssColor? FromName(string name)
    {
        if (name == "rebeccapurple")
            return RebeccaPurple;

        var property = typeof(Color).GetProperty(
            name.Replace("grey", "gray"),
            BindingFlags.Public | BindingFlags.Static | BindingFlags.IgnoreCase
        );
        if (property?.GetValue(null) is not Color { A: CssColor.Full } known)
            return null;

        return new CssColor(known.R, known.G, known.B);
    }
}
