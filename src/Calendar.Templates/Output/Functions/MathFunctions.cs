using System.ComponentModel;
using System.Globalization;

namespace Calendaring.CompilerServices;

/// <summary>Scriban's <c>math</c> functions.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MathFunctions
{
    /// <summary>The size without the sign.</summary>
    public static Number Abs(Number value) => value.AsDouble < 0 ? -value : value;

    /// <summary>Rounds up.</summary>
    public static double Ceil(Number value) => Math.Ceiling(value.AsDouble) + 0.0;

    /// <summary>Rounds down.</summary>
    public static double Floor(Number value) => Math.Floor(value.AsDouble);

    /// <summary>Rounds to so many decimals, and halves to even.</summary>
    public static double Round(Number value, int precision = 0) =>
        Math.Round(value.AsDouble, precision) + 0.0;

    /// <summary>Divides, rounding down if the divisor is whole.</summary>
    public static Number DividedBy(Number value, Number divisor)
    {
        var quotient = Number.OfDouble(value.AsDouble) / divisor;
        return divisor.IsWhole ? Number.Of(checked((long)Math.Floor(quotient.AsDouble))) : quotient;
    }

    /// <summary>Adds.</summary>
    public static Number Plus(Number value, Number with) => value + with;

    /// <summary>Subtracts.</summary>
    public static Number Minus(Number value, Number with) => value - with;

    /// <summary>Multiplies.</summary>
    public static Number Times(Number value, Number with) => value * with;

    /// <summary>The remainder.</summary>
    public static Number Modulo(Number value, Number with) => value % with;

    /// <summary>Whether the value is a number.</summary>
    public static bool IsNumber(object? value) =>
        value is not null && Number.TryUnbox(value, out _);

    /// <summary>Formats by a .NET pattern, in the invariant culture unless one is named.</summary>
    public static string Format(
        TemplateWriter page,
        Number value,
        string? format,
        string? culture = null
    ) =>
        Format(
            page,
            value,
            format,
            culture is null ? CultureInfo.InvariantCulture : Cultures.Find(culture)
        );

    /// <summary>A whole number from the first up to, but not including, the second.</summary>
    public static int Random(int minValue, int maxValue) =>
        System.Random.Shared.Next(minValue, maxValue);

    /// <summary>A new GUID.</summary>
    public static string Uuid() => Guid.NewGuid().ToString();

    internal static string Format(
        TemplateWriter page,
        Number value,
        string? format,
        CultureInfo culture
    )
    {
        // "F999999999" asks for that many digits.
        if (
            format is [_, .. var precision]
            && char.IsAsciiLetter(format[0])
            && long.TryParse(precision, CultureInfo.InvariantCulture, out var digits)
        )
            page.CheckText(digits);
        return (value.Box() as IFormattable)?.ToString(format, culture) ?? "";
    }
}
