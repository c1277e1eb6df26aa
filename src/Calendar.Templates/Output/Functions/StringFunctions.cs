using System.ComponentModel;
using System.Globalization;
using System.Text;
using Theirs = Scriban.Functions.StringFunctions;

namespace Calendaring.CompilerServices;

/// <summary>
/// Scriban's <c>string</c> functions, free of the machine's culture. Those that take
/// <see cref="Markup"/> keep markup as markup.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StringFunctions
{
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
    public static Markup Capitalize(Markup text) =>
        text.With(text.Text is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : "");

    /// <summary>With each word's first letter a capital.</summary>
    public static string Capitalizewords(string? text) =>
        string.Concat(
            (text ?? "").Select(
                (letter, i) =>
                    i == 0 || char.IsWhiteSpace(text![i - 1])
                        ? char.ToUpperInvariant(letter)
                        : letter
            )
        );

    /// <summary>Without white space at either end.</summary>
    public static Markup Strip(Markup text) => text.With(text.Text?.Trim());

    /// <summary>Without white space at the start.</summary>
    public static Markup Lstrip(Markup text) => text.With(text.Text?.TrimStart());

    /// <summary>Without white space at the end.</summary>
    public static Markup Rstrip(Markup text) => text.With(text.Text?.TrimEnd());

    /// <summary>Without line ends.</summary>
    public static Markup StripNewlines(Markup text) => text.With(Theirs.StripNewlines(text.Text));

    /// <summary>Replaces every match.</summary>
    public static Markup Replace(TemplateWriter page, Markup text, string? match, Markup replace)
    {
        if (string.IsNullOrEmpty(match))
            return text;
        var matches = text.Text.AsSpan().Count(match);
        if (text.IsHtml != replace.IsHtml)
        {
            page.CheckList(matches);
            return ArrayFunctions.Interleave(
                page,
                text.ToString().Split(match).Select(part => text.With(part)),
                replace
            );
        }
        page.CheckText(
            text.ToString().Length + (long)matches * (replace.ToString().Length - match.Length)
        );
        return text.With(text.ToString().Replace(match, replace.Text, StringComparison.Ordinal));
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
        return Theirs.ReplaceFirst(text, match, replace, fromEnd);
    }

    /// <summary>Removes every match.</summary>
    public static Markup Remove(TemplateWriter page, Markup text, string? remove) =>
        Replace(page, text, remove, "");

    /// <summary>Removes the first match.</summary>
    public static string? RemoveFirst(string? text, string? remove) =>
        Theirs.RemoveFirst(text, remove);

    /// <summary>Removes the last match.</summary>
    public static string? RemoveLast(string? text, string? remove) =>
        Theirs.RemoveLast(text, remove);

    /// <summary>Whether the text holds the value.</summary>
    public static bool Contains(string? text, string? value) => Theirs.Contains(text, value);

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
    ) =>
        Theirs.IndexOf(
            text ?? "",
            search ?? "",
            startIndex,
            count,
            stringComparison?.Replace("Current", "Invariant", StringComparison.OrdinalIgnoreCase)
                ?? "Ordinal"
        );

    /// <summary>A part, by default to the end. A negative start counts from the end.</summary>
    public static string Slice(string? text, int start, int? length = null) =>
        Theirs.Slice(text, start, length);

    /// <summary>A part, by default of one character.</summary>
    public static string Slice1(string? text, int start, int length = 1) =>
        Theirs.Slice1(text, start, length);

    /// <summary>The parts between matches, without empty ones.</summary>
    public static IReadOnlyList<string> Split(TemplateWriter page, string? text, string? match)
    {
        page.CheckList(string.IsNullOrEmpty(match) ? Size(text) : text.AsSpan().Count(match));
        return [.. ArrayFunctions.Items(page, Theirs.Split(text, match)).Cast<string>()];
    }

    /// <summary>At most so many characters, the ellipsis included.</summary>
    public static string Truncate(string? text, int length, string? ellipsis = null) =>
        Theirs.Truncate(text, length, ellipsis);

    /// <summary>At most so many words.</summary>
    public static string Truncatewords(string? text, int count, string? ellipsis = null) =>
        Theirs.Truncatewords(text, count, ellipsis);

    /// <summary>With spaces before it, up to a width.</summary>
    public static string PadLeft(TemplateWriter page, string? text, int width) =>
        (text ?? "").PadLeft(Width(page, width));

    /// <summary>With spaces after it, up to a width.</summary>
    public static string PadRight(TemplateWriter page, string? text, int width) =>
        (text ?? "").PadRight(Width(page, width));

    /// <summary>The singular for one, and the plural for any other number.</summary>
    public static string? Pluralize(Number number, string? singular, string? plural) =>
        Number.AreEqual(number, Number.Of(1)) ? singular : plural;

    /// <summary>In small letters and digits, with hyphens between words.</summary>
    public static string Handleize(string? text) => Theirs.Handleize(text ?? "");

    /// <summary>With backslash escapes for quotes and control characters.</summary>
    public static string? Escape(TemplateWriter page, string? text) =>
        Theirs.Escape(page.CheckGrowth(text, 6));

    /// <summary>Escaped and in double quotes.</summary>
    public static string? Literal(TemplateWriter page, string? text) =>
        Theirs.Literal(page.CheckGrowth(text, 6));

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
    public static string Base64Encode(TemplateWriter page, string? text) =>
        Convert.ToBase64String(Encoding.UTF8.GetBytes(page.CheckGrowth(text, 4) ?? ""));

    /// <summary>The text that Base64 of UTF-8 stands for.</summary>
    public static string Base64Decode(string? text) => Theirs.Base64Decode(text);

    /// <summary>The MD5 hash in hex.</summary>
    public static string Md5(string? text) => Theirs.Md5(text);

    /// <summary>The SHA-1 hash in hex.</summary>
    public static string Sha1(string? text) => Theirs.Sha1(text);

    /// <summary>The SHA-256 hash in hex.</summary>
    public static string Sha256(string? text) => Theirs.Sha256(text);

    /// <summary>The SHA-512 hash in hex.</summary>
    public static string Sha512(string? text) => Theirs.Sha512(text);

    /// <summary>The HMAC-SHA-1 in hex.</summary>
    public static string HmacSha1(string? text, string? secretKey) =>
        Theirs.HmacSha1(text, secretKey);

    /// <summary>The HMAC-SHA-256 in hex.</summary>
    public static string HmacSha256(string? text, string? secretKey) =>
        Theirs.HmacSha256(text, secretKey);

    /// <summary>The HMAC-SHA-512 in hex.</summary>
    public static string HmacSha512(string? text, string? secretKey) =>
        Theirs.HmacSha512(text, secretKey);

    private static int Width(TemplateWriter page, int width)
    {
        page.CheckText(width);
        return Math.Max(0, width);
    }
}
