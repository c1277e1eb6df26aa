using System.Text.RegularExpressions;

namespace Calendaring.Shared.Parsing;

/// <summary>
/// Advice on common mistakes in templates, in the same words at build time and at run time.
/// </summary>
/// <remarks>A hint is added to a message, so it starts with a space, or is empty.</remarks>
internal static class TemplateHints
{
    private const string NotDotNetPattern =
        "This is no .NET date pattern. Write one such as \"yyyy-MM-dd HH:mm\", "
        + "with any other text in single quotes.";

    /// <summary>What a .NET date pattern prints as it is: escaped or quoted text.</summary>
    private static readonly Regex LiteralText = new(@"\\.|'[^']*'|""[^""]*""");

    /// <summary>
    /// The marks of strftime and of JavaScript libraries. One "%d" alone is good .NET, so other
    /// letters count only where there are two percent signs.
    /// </summary>
    private static readonly Regex ForeignSpecifier = new("%[YbBAae]|%.*%|YY|DD");

    /// <summary>For a name that nothing has.</summary>
    /// <param name="name">The name.</param>
    /// <param name="known">The names that could stand there.</param>
    /// <param name="grouped">The functions in groups, such as "string.upcase".</param>
    public static string ForName(
        string name,
        IEnumerable<string> known,
        IEnumerable<string> grouped
    ) => Shared.Names.Offer(GuessName(name, known, grouped));

    /// <summary>The name that <see cref="ForName"/> offers; null if none.</summary>
    public static string? GuessName(
        string name,
        IEnumerable<string> known,
        IEnumerable<string> grouped
    )
    {
        var suffix = "." + name;
        var inGroup = grouped.FirstOrDefault(full =>
            full.EndsWith(suffix, StringComparison.Ordinal)
        );
        return inGroup ?? Shared.Names.Nearest(name, known);
    }

    /// <summary>The whole message for a <c>$.name</c> that the call does not give.</summary>
    public static string NoArgument(string name) =>
        $"No argument '{name}' was passed. If it is optional, write $[\"{name}\"].";

    /// <summary>For a member that a value lacks.</summary>
    /// <param name="name">The member.</param>
    /// <param name="known">The value's members.</param>
    /// <param name="ofRecord">If the value is an event, its record's members.</param>
    public static string ForMember(
        string name,
        IEnumerable<string> known,
        IEnumerable<string> ofRecord
    ) => Shared.Names.Offer(GuessMember(name, known, ofRecord));

    /// <summary>The member that <see cref="ForMember"/> offers; null if none.</summary>
    public static string? GuessMember(
        string name,
        IEnumerable<string> known,
        IEnumerable<string> ofRecord
    )
    {
        if (ofRecord.Contains(name))
            return $"item.{name}";
        if (name is "count" or "length" && known.Contains("size"))
            return "size";
        return Shared.Names.Nearest(name, known);
    }

    /// <summary>
    /// Why a pattern in the style of strftime or of JavaScript is refused; null for any other. .NET
    /// would print nonsense for it.
    /// </summary>
    public static string? DatePatternMistake(string pattern)
    {
        // This runs for each date that is formatted, so most patterns must not reach a regex.
        var isSuspect = pattern.Contains("%") || pattern.Contains("YY") || pattern.Contains("DD");
        if (!isSuspect)
            return null;

        var specifiers = LiteralText.Replace(pattern, " ");
        return ForeignSpecifier.IsMatch(specifiers) ? NotDotNetPattern : null;
    }

    /// <summary>A type's name after "a" or "an". Those in U mostly take "a", as Uri does.</summary>
    public static string WithArticle(string noun)
    {
        var article = noun is ['A' or 'E' or 'I' or 'O', ..] ? "an" : "a";
        return $"{article} {noun}";
    }
}
