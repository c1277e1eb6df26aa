using System.Text.RegularExpressions;

namespace Calendaring;

/// <summary>
/// Advice on common mistakes in templates, in the same words at build time and at run time.
/// </summary>
internal static class TemplateHints
{
    private static readonly Regex Quoted = new(@"\\.|'[^']*'|""[^""]*""");
    private static readonly Regex Foreign = new("%[YbBAae]|%.*%|YY|DD");

    /// <summary>For a name that nothing has.</summary>
    /// <param name="name">The name.</param>
    /// <param name="known">The names that could stand there.</param>
    /// <param name="grouped">The functions in groups, such as "string.upcase".</param>
    public static string ForName(
        string name,
        IEnumerable<string> known,
        IEnumerable<string> grouped
    ) =>
        name is "date" or "timespan" ? " For dates and times, use format_date and format_time."
        : grouped.FirstOrDefault(function =>
            function.EndsWith("." + name, StringComparison.Ordinal)
        )
            is { } full
            ? $" Did you mean '{full}'?"
        : Names.DidYouMean(name, known);

    /// <summary>For a member that a value lacks.</summary>
    /// <param name="name">The member.</param>
    /// <param name="known">The value's members.</param>
    /// <param name="ofRecord">If the value is an event, its record's members.</param>
    public static string ForMember(
        string name,
        IEnumerable<string> known,
        IEnumerable<string> ofRecord
    ) =>
        ofRecord.Contains(name) ? $" Did you mean 'item.{name}'?"
        : name is "count" or "length" && known.Contains("size") ? " Did you mean 'size'?"
        : Names.DidYouMean(name, known);

    /// <summary>Why a pattern in the style of strftime or of JavaScript is refused; null for any other. .NET would print nonsense for it.</summary>
    public static string? DatePatternMistake(string pattern) =>
        (pattern.Contains("%") || pattern.Contains("YY") || pattern.Contains("DD"))
        && Foreign.IsMatch(Quoted.Replace(pattern, " "))
            ? "This is no .NET date pattern. Write one such as \"yyyy-MM-dd HH:mm\", with any other text in single quotes."
            : null;

    public static string WithArticle(string noun) =>
        (noun is ['A' or 'E' or 'I' or 'O', ..] ? "an " : "a ") + noun;
}
