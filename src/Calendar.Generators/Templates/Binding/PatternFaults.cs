using System.Globalization;
using System.Text.RegularExpressions;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared.Parsing;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>
/// Finds patterns that are rejected whatever the value and the culture. Each method gives the
/// reason, or null if the pattern may work.
/// </summary>
internal static class PatternFaults
{
    private const string NumberLetters = "BCDEFGNPRX";
    private const string WholeNumberLetters = "BDX";
    private const string DurationLetters = "DHhMmSsFf";
    private const string DurationTotals = "DHMS";

    private static readonly Regex StandardNumber = new(@"\A[A-Za-z][0-9]*\z");
    private static readonly Regex LiteralText = new(
        """\\.|'(\\.|[^'\\])*'|"(\\.|[^"\\])*"{1}""",
        RegexOptions.Singleline
    );
    private static readonly Regex RunOfOneLetter = new(@"([A-Za-z])\1*");

    public static string? OfDate(string pattern)
    {
        // That is an error, which is reported with its own advice.
        if (TemplateHints.DatePatternMistake(pattern) is not null)
            return null;

        try
        {
            _ = DateTimeOffset.MinValue.ToString(pattern, CultureInfo.InvariantCulture);
            return null;
        }
        catch (FormatException)
        {
            var hint = pattern.Length == 1 ? ". Write a field that stands alone as in \"%H\"" : "";
            return $"\"{pattern}\" is no .NET date pattern{hint}";
        }
    }

    /// <summary>The compiler may run on a .NET that knows fewer patterns, so none is tried.</summary>
    public static string? OfNumber(string pattern, TemplateType? number)
    {
        if (!StandardNumber.IsMatch(pattern))
            return null;

        var letter = char.ToUpperInvariant(pattern[0]);
        if (!NumberLetters.Contains(letter))
            return $"\"{pattern}\" is no .NET number pattern";

        var hasFraction =
            number?.Symbol?.SpecialType
            is SpecialType.System_Decimal
                or SpecialType.System_Double
                or SpecialType.System_Single;
        return hasFraction && WholeNumberLetters.Contains(letter)
            ? $"\"{pattern}\" is a pattern for whole numbers only"
            : null;
    }

    /// <summary>The compiler has no Noda Time to try it with.</summary>
    public static string? OfDuration(string pattern) =>
        DurationMistake(pattern) is { } mistake
            ? $"\"{pattern}\" is no Noda Time duration pattern: {mistake}"
            : null;

    private static string? DurationMistake(string pattern)
    {
        if (pattern is "" or "o" or "j" or "G")
            return null;
        if (pattern.Length == 1)
            return "write a field that stands alone as in \"%H\"";

        var specifiers = LiteralText.Replace(pattern, " ");
        if (specifiers.Any(character => character is '\'' or '"' or '\\'))
            return "a quote or a backslash is left open";

        var fields = RunOfOneLetter
            .Matches(specifiers)
            .Cast<Match>()
            .Select(run => run.Value[0])
            .ToList();
        if (fields.Find(field => !DurationLetters.Contains(field)) is not '\0' and var unknown)
            return $"'{unknown}' is no field, so put it in quotes";
        if (fields.Select(char.ToUpperInvariant).Distinct().Count() < fields.Count)
            return "a field comes twice, so put letters that are text in quotes";
        if (fields.Count(DurationTotals.Contains) > 1)
            return "only one of D, H, M and S may be a capital";
        return null;
    }
}
