using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using Calendaring.Bridges.Templates;
using Calendaring.Templates.Output.Values;

namespace Calendaring.CompilerServices;

/// <summary>Scriban's <c>math</c> functions.</summary>
/// <remarks>See <see cref="CalendarFunctions"/> for how a method becomes a function.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MathFunctions
{
    /// <summary>The size without the sign.</summary>
    public static Number Abs(Number value) => value.AsDouble < 0 ? -value : value;

    /// <summary>Rounds up.</summary>
    public static double Ceil(Number value) => WithoutNegativeZero(Math.Ceiling(value.AsDouble));

    /// <summary>Rounds down.</summary>
    public static double Floor(Number value) => Math.Floor(value.AsDouble);

    /// <summary>Rounds to so many decimals, and halves to even.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Round(Number value, int precision = 0) =>
        WithoutNegativeZero(Math.Round(value.AsDouble, precision));

    /// <summary>Divides, rounding down if the divisor is whole.</summary>
    public static Number DividedBy(Number value, Number divisor)
    {
        var dividend = value.HasValue ? value : Number.Of(0);
        var quotient = dividend / divisor;
        if (!divisor.IsWhole)
            return quotient;

        return Number.Of(RoundingFunctions.Floor(quotient).To<long>());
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
    )
    {
        var found = culture is null
            ? CultureInfo.InvariantCulture
            : ViewLocale.FindCulture(culture);
        return NumberText.ByPattern(page, value, format, found);
    }

    /// <summary>A whole number from the first up to, but not including, the second.</summary>
    public static int Random(int minValue, int maxValue) =>
        System.Random.Shared.Next(minValue, maxValue);

    /// <summary>A new GUID.</summary>
    public static string Uuid() => Guid.NewGuid().ToString();

    /// <summary>
    /// Rounding -0.2 gives a zero that prints as "-0". Adding zero drops its sign.
    /// </summary>
    private static double WithoutNegativeZero(double value) => value + 0.0;
}
