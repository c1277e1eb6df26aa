using System.ComponentModel;
using System.Globalization;
using System.Text;
using Calendaring.Templates.Output.Values;
using ScribanString = Scriban.Functions.StringFunctions;

namespace Calendaring.CompilerServices;

/// <summary>
/// Scriban's <c>string</c> functions, free of the machine's culture. Those that take
/// <see cref="Markup"/> keep markup as markup. <see cref="MarkupFunctions"/> replaces some.
/// </summary>
/// <remarks>See <see cref="CalendarFunctions"/> for how a method becomes a function.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StringFunctions
{
    /// <summary>The longest escape of a character is "\uXXXX".</summary>
    private const int MaxEscapeGrowth = 6;

    /// <summary>A character is up to three bytes of UTF-8, which make four in Base64.</summary>
    private const int MaxBase64Growth = 4;

    /// <summary>Adds to the end.</summary>
    public static Markup Append(TemplateWriter page, Markup text, Markup with) =>
        page.Concat(text, with);

    /// <summary>Adds to the start.</summary>
    public static Markup Prepend(TemplateWriter page, Markup text, Markup by) =>
        page.Concat(by, text);

    /// <summary>In capitals.</summary>
    public static Markup Upcase(Markup text) => text.With(text.Text?.ToUpperInvariant());

    /// <summary>In small letters.</summary>
    public static Markup Downcase(Markup text) => text.With(text.Text?.ToLowerInvariant());

    /// <summary>With the first letter a capital.</summary>
    public static Markup Capitalize(Markup text)
    {
        if (text.Text is not [var first, .. var rest])
            return text.With("");
        return text.With(char.ToUpperInvariant(first) + rest);
    }

    /// <summary>With each word's first letter a capital.</summary>
    public static string Capitalizewords(string? text)
    {
        var letters = (text ?? "").ToCharArray();
        for (var i = 0; i < letters.Length; i++)
        {
            var startsWord = i == 0 || char.IsWhiteSpace(letters[i - 1]);
            if (startsWord)
                letters[i] = char.ToUpperInvariant(letters[i]);
        }
        return new string(letters);
    }

    /// <summary>Without white space at either end.</summary>
    public static Markup Strip(Markup text) => text.With(text.Text?.Trim());

    /// <summary>Without white space at the start.</summary>
    public static Markup Lstrip(Markup text) => text.With(text.Text?.TrimStart());

    /// <summary>Without white space at the end.</summary>
    public static Markup Rstrip(Markup text) => text.With(text.Text?.TrimEnd());

    /// <summary>Without line ends.</summary>
    public static Markup StripNewlines(Markup text) =>
        text.With(ScribanString.StripNewlines(text.Text));

    /// <summary>Replaces every match.</summary>
    public static Markup Replace(TemplateWriter page, Markup text, string? match, Markup replace)
    {
        if (string.IsNullOrEmpty(match))
            return text;
        if (Entities.MayBeIn(page, text) || Tags.MayBeIn(page, text))
            return page.Join(new MarkupSearch(page, text.ToString(), match).Split(), replace);

        var original = text.ToString();
        var matches = original.AsSpan().Count(match);
        if (text.IsHtml != replace.IsHtml)
        {
            // Only one of the two is to be escaped, so they must stay apart until they are joined.
            page.CheckList(matches);
            var parts = original.Split(match).Select(part => text.With(part));
            return page.Join(parts, replace);
        }

        long growthPerMatch = replace.ToString().Length - match.Length;
        page.CheckText(original.Length + matches * growthPerMatch);
        return text.With(original.Replace(match, replace.Text, StringComparison.Ordinal));
    }

    /// <summary>Replaces the first match, or the last.</summary>
    public static string ReplaceFirst(
        TemplateWriter page,
        string? text,
        string? match,
        string? replace,
        bool fromEnd = false
    )
    {
        page.CheckText((long)Size(text) + Size(replace));
        return ScribanString.ReplaceFirst(text, match, replace, fromEnd);
    }

    /// <summary>Removes every match.</summary>
    public static Markup Remove(TemplateWriter page, Markup text, string? remove) =>
        Replace(page, text, match: remove, replace: "");

    /// <summary>Removes the first match.</summary>
    public static string? RemoveFirst(string? text, string? remove) =>
        ScribanString.RemoveFirst(text, remove);

    /// <summary>Removes the last match.</summary>
    public static string? RemoveLast(string? text, string? remove) =>
        ScribanString.RemoveLast(text, remove);

    /// <summary>Whether the text holds the value.</summary>
    public static bool Contains(string? text, string? value) => ScribanString.Contains(text, value);

    /// <summary>Whether the text starts with the value.</summary>
    public static bool StartsWith(string? text, string? value) =>
        !string.IsNullOrEmpty(value) && text?.StartsWith(value, StringComparison.Ordinal) == true;

    /// <summary>Whether the text ends with the value.</summary>
    public static bool EndsWith(string? text, string? value) =>
        !string.IsNullOrEmpty(value) && text?.EndsWith(value, StringComparison.Ordinal) == true;

    /// <summary>Whether the two differ only in case.</summary>
    public static bool EqualsIgnoreCase(string? text, string? value) =>
        string.Equals(text, value, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether it is null or has no characters.</summary>
    public static bool Empty(string? text) => string.IsNullOrEmpty(text);

    /// <summary>Whether it is null or all white space.</summary>
    public static bool Whitespace(string? text) => string.IsNullOrWhiteSpace(text);

    /// <summary>The number of characters.</summary>
    public static int Size(string? text) => text?.Length ?? 0;

    /// <summary>Where the first match is; -1 if nowhere.</summary>
    public static int IndexOf(
        string? text,
        string? search,
        int? startIndex = null,
        int? count = null,
        string? stringComparison = null
    )
    {
        var comparison = WithoutMachineCulture(stringComparison);
        return ScribanString.IndexOf(text ?? "", search ?? "", startIndex, count, comparison);
    }

    /// <summary>A part, by default to the end. A negative start counts from the end.</summary>
    public static string Slice(string? text, int start, int? length = null) =>
        ScribanString.Slice(text, start, length);

    /// <summary>A part, by default of one character.</summary>
    public static string Slice1(string? text, int start, int length = 1) =>
        ScribanString.Slice1(text, start, length);

    /// <summary>The parts between matches, without empty ones.</summary>
    public static IReadOnlyList<string> Split(TemplateWriter page, string? text, string? match)
    {
        var mostCuts = string.IsNullOrEmpty(match) ? Size(text) : text.AsSpan().Count(match);
        page.CheckList(mostCuts);

        var parts = ScribanString.Split(text, match);
        return [.. Lists.Items(page, parts).Cast<string>()];
    }

    /// <summary>At most so many characters, the ellipsis included.</summary>
    public static string Truncate(string? text, int length, string? ellipsis = null) =>
        ScribanString.Truncate(text, length, ellipsis);

    /// <summary>At most so many words.</summary>
    public static string Truncatewords(string? text, int count, string? ellipsis = null) =>
        ScribanString.Truncatewords(text, count, ellipsis);

    /// <summary>With spaces before it, up to a width.</summary>
    public static string PadLeft(TemplateWriter page, string? text, int width) =>
        (text ?? "").PadLeft(CheckedWidth(page, width));

    /// <summary>With spaces after it, up to a width.</summary>
    public static string PadRight(TemplateWriter page, string? text, int width) =>
        (text ?? "").PadRight(CheckedWidth(page, width));

    /// <summary>The singular for one, and the plural for any other number.</summary>
    public static string? Pluralize(Number number, string? singular, string? plural) =>
        Number.AreEqual(number, Number.Of(1)) ? singular : plural;

    /// <summary>In small letters and digits, with hyphens between words.</summary>
    public static string Handleize(string? text) => ScribanString.Handleize(text ?? "");

    /// <summary>With backslash escapes for quotes and control characters.</summary>
    public static string? Escape(TemplateWriter page, string? text)
    {
        page.CheckGrowth(text, MaxEscapeGrowth);
        return ScribanString.Escape(text);
    }

    /// <summary>Escaped and in double quotes.</summary>
    public static string? Literal(TemplateWriter page, string? text)
    {
        page.CheckGrowth(text, MaxEscapeGrowth);
        return ScribanString.Literal(text);
    }

    /// <summary>The int that the text spells; null if none.</summary>
    public static int? ToInt(string? text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : null;

    /// <summary>The long that the text spells; null if none.</summary>
    public static long? ToLong(string? text) =>
        long.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : null;

    /// <summary>The float that the text spells; null if none.</summary>
    public static float? ToFloat(string? text) =>
        float.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : null;

    /// <summary>The double that the text spells; null if none.</summary>
    public static double? ToDouble(string? text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : null;

    /// <summary>The UTF-8 bytes in Base64.</summary>
    public static string Base64Encode(TemplateWriter page, string? text)
    {
        page.CheckGrowth(text, MaxBase64Growth);
        return Convert.ToBase64String(Encoding.UTF8.GetBytes(text ?? ""));
    }

    /// <summary>The text that Base64 of UTF-8 stands for.</summary>
    public static string Base64Decode(string? text) => ScribanString.Base64Decode(text);

    /// <summary>The MD5 hash in hex.</summary>
    public static string Md5(string? text) => ScribanString.Md5(text);

    /// <summary>The SHA-1 hash in hex.</summary>
    public static string Sha1(string? text) => ScribanString.Sha1(text);

    /// <summary>The SHA-256 hash in hex.</summary>
    public static string Sha256(string? text) => ScribanString.Sha256(text);

    /// <summary>The SHA-512 hash in hex.</summary>
    public static string Sha512(string? text) => ScribanString.Sha512(text);

    /// <summary>The HMAC-SHA-1 in hex.</summary>
    public static string HmacSha1(string? text, string? secretKey) =>
        ScribanString.HmacSha1(text, secretKey);

    /// <summary>The HMAC-SHA-256 in hex.</summary>
    public static string HmacSha256(string? text, string? secretKey) =>
        ScribanString.HmacSha256(text, secretKey);

    /// <summary>The HMAC-SHA-512 in hex.</summary>
    public static string HmacSha512(string? text, string? secretKey) =>
        ScribanString.HmacSha512(text, secretKey);

    /// <summary>
    /// Takes the name of a <see cref="StringComparison"/>. The default is ordinal.
    /// </summary>
    private static string WithoutMachineCulture(string? comparison)
    {
        if (comparison is null)
            return nameof(StringComparison.Ordinal);
        return comparison.Replace("Current", "Invariant", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>A negative width is none.</summary>
    private static int CheckedWidth(TemplateWriter page, int width)
    {
        page.CheckText(width);
        return Math.Max(0, width);
    }
}
