using System.Globalization;

namespace Calendaring.Editing.Forms;

/// <summary>Shows and reads numbers as a culture types them.</summary>
internal static class NumberFields
{
    private const int LastGroupDigits = 3;

    /// <summary>Indian numbers have two digits in all groups but the last.</summary>
    private const int ShortestGroupDigits = 2;

    private const NumberStyles Style = NumberStyles.Float;

    public static bool IsNumber(Type type) =>
        !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    public static bool IsWhole(Type type) =>
        IsNumber(type) && Type.GetTypeCode(type) < TypeCode.Single;

    /// <summary>With every digit, and no groups. A database may add zeros to a decimal.</summary>
    public static string Show(object number, CultureInfo culture) =>
        number is decimal exact
            ? exact.ToString("0.############################", culture)
            : ((IFormattable)number).ToString(format: null, culture);

    /// <summary>Null if the text is no number that the type can hold.</summary>
    public static object? Read(string text, Type type, CultureInfo culture)
    {
        if (Plain(text, culture.NumberFormat) is not { } plain)
            return null;

        var invariant = CultureInfo.InvariantCulture;
        if (type == typeof(double))
            return double.TryParse(plain, Style, invariant, out var wide) && double.IsFinite(wide)
                ? wide
                : null;
        if (!decimal.TryParse(plain, Style, invariant, out var number))
            return null;
        if (IsWhole(type) && !decimal.IsInteger(number))
            return null;

        try
        {
            return Convert.ChangeType(number, type, invariant);
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    /// <summary>The number in the invariant culture's form; null if its groups are wrong.</summary>
    private static string? Plain(string text, NumberFormatInfo format)
    {
        var signed = text.Trim().Replace(format.NegativeSign, "-", StringComparison.Ordinal);
        var latin = string.Concat(signed.Select(ToLatin));
        var parts = latin.Split(format.NumberDecimalSeparator, count: 2);
        var groups = parts[0].Split(string.Concat(format.NumberGroupSeparator.Select(ToLatin)));

        // Where a point parts the thousands, "1.5" is a slip, and must not become 15.
        if (groups.Length > 1 && !AreGroups(groups))
            return null;

        var whole = string.Concat(groups);
        return parts is [_, var fraction] ? $"{whole}.{fraction}" : whole;
    }

    private static bool AreGroups(string[] groups) =>
        groups[0].TrimStart('-') is { Length: > 0 and <= LastGroupDigits } and not "0"
        && groups[1..].All(group => group.Length is ShortestGroupDigits or LastGroupDigits)
        && groups[^1].Length == LastGroupDigits;

    /// <summary>Any script's digits count, and any kind of space.</summary>
    private static char ToLatin(char typed)
    {
        if (char.IsDigit(typed))
            return (char)('0' + char.GetNumericValue(typed));
        return char.IsWhiteSpace(typed) ? ' ' : typed;
    }
}
