using System.Globalization;

namespace Calendaring.Recurrence.Rules;

/// <summary>Says numbers in English: small ones in words, and the rest in figures.</summary>
internal static class EnglishNumbers
{
    private static readonly string[] Cardinals =
    [
        "one",
        "two",
        "three",
        "four",
        "five",
        "six",
        "seven",
        "eight",
        "nine",
        "ten",
    ];

    private static readonly string[] Ordinals = ["first", "second", "third", "fourth", "fifth"];

    public static string Figures(int number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>"two" or "12", for a positive number.</summary>
    public static string Cardinal(int number) =>
        number <= Cardinals.Length ? Cardinals[number - 1] : Figures(number);

    /// <summary>"second" or "12th"; for a negative number, "last" or "second to last".</summary>
    public static string Ordinal(int number)
    {
        if (number == -1)
            return "last";
        if (number < 0)
            return Ordinal(-number) + " to last";

        return number <= Ordinals.Length ? Ordinals[number - 1] : OrdinalInFigures(number);
    }

    /// <summary>"2nd" or "12th".</summary>
    public static string OrdinalInFigures(int number) => Figures(number) + Suffix(number);

    private static string Suffix(int number)
    {
        if (number % 100 is 11 or 12 or 13)
            return "th";

        return (number % 10) switch
        {
            1 => "st",
            2 => "nd",
            3 => "rd",
            _ => "th",
        };
    }
}
