using System.ComponentModel;
using Calendaring.Templates.Output.Values;

namespace Calendaring.CompilerServices;

/// <summary>
/// The <c>string</c> functions that must read an entity in markup as one character. Templates call
/// these in place of those of the same name in <see cref="StringFunctions"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MarkupFunctions
{
    /// <inheritdoc cref="StringFunctions.Upcase"/>
    public static Markup Upcase(TemplateWriter page, Markup text) =>
        MarkupCase.IsNeeded(page, text) ? MarkupCase.Upper(text) : StringFunctions.Upcase(text);

    /// <inheritdoc cref="StringFunctions.Downcase"/>
    public static Markup Downcase(TemplateWriter page, Markup text) =>
        MarkupCase.IsNeeded(page, text) ? MarkupCase.Lower(text) : StringFunctions.Downcase(text);

    /// <inheritdoc cref="StringFunctions.Capitalize"/>
    public static Markup Capitalize(TemplateWriter page, Markup text) =>
        MarkupCase.IsNeeded(page, text)
            ? MarkupCase.Capitalize(text)
            : StringFunctions.Capitalize(text);

    /// <inheritdoc cref="StringFunctions.Capitalizewords"/>
    public static Markup Capitalizewords(TemplateWriter page, Markup text)
    {
        var plain = new PlainText(page, text);
        return plain.Restore(StringFunctions.Capitalizewords(plain.Text));
    }

    /// <inheritdoc cref="StringFunctions.ReplaceFirst"/>
    public static Markup ReplaceFirst(
        TemplateWriter page,
        Markup text,
        string? match,
        string? replace,
        bool fromEnd = false
    )
    {
        var plain = new PlainText(page, text);
        return plain.Restore(
            StringFunctions.ReplaceFirst(page, plain.Text, plain.Read(match), replace, fromEnd)
        );
    }

    /// <inheritdoc cref="StringFunctions.RemoveFirst"/>
    public static Markup RemoveFirst(TemplateWriter page, Markup text, string? remove)
    {
        var plain = new PlainText(page, text);
        return plain.Restore(StringFunctions.RemoveFirst(plain.Text, plain.Read(remove)));
    }

    /// <inheritdoc cref="StringFunctions.RemoveLast"/>
    public static Markup RemoveLast(TemplateWriter page, Markup text, string? remove)
    {
        var plain = new PlainText(page, text);
        return plain.Restore(StringFunctions.RemoveLast(plain.Text, plain.Read(remove)));
    }

    /// <inheritdoc cref="StringFunctions.Contains"/>
    public static bool Contains(TemplateWriter page, Markup text, string? value)
    {
        var plain = new PlainText(page, text);
        return StringFunctions.Contains(plain.Text, plain.Read(value));
    }

    /// <inheritdoc cref="StringFunctions.StartsWith"/>
    public static bool StartsWith(TemplateWriter page, Markup text, string? value)
    {
        var plain = new PlainText(page, text);
        return StringFunctions.StartsWith(plain.Text, plain.Read(value));
    }

    /// <inheritdoc cref="StringFunctions.EndsWith"/>
    public static bool EndsWith(TemplateWriter page, Markup text, string? value)
    {
        var plain = new PlainText(page, text);
        return StringFunctions.EndsWith(plain.Text, plain.Read(value));
    }

    /// <inheritdoc cref="StringFunctions.Size"/>
    public static int Size(TemplateWriter page, Markup text)
    {
        var plain = new PlainText(page, text);
        return StringFunctions.Size(plain.Text);
    }

    /// <inheritdoc cref="StringFunctions.IndexOf"/>
    public static int IndexOf(
        TemplateWriter page,
        Markup text,
        string? search,
        int? startIndex = null,
        int? count = null,
        string? stringComparison = null
    )
    {
        var plain = new PlainText(page, text);
        return StringFunctions.IndexOf(
            plain.Text,
            plain.Read(search),
            startIndex,
            count,
            stringComparison
        );
    }

    /// <inheritdoc cref="StringFunctions.Slice"/>
    public static Markup Slice(TemplateWriter page, Markup text, int start, int? length = null)
    {
        var plain = new PlainText(page, text);
        return plain.Restore(StringFunctions.Slice(plain.Text, start, length));
    }

    /// <inheritdoc cref="StringFunctions.Slice1"/>
    public static Markup Slice1(TemplateWriter page, Markup text, int start, int length = 1)
    {
        var plain = new PlainText(page, text);
        return plain.Restore(StringFunctions.Slice1(plain.Text, start, length));
    }

    /// <inheritdoc cref="StringFunctions.Truncate"/>
    public static Markup Truncate(
        TemplateWriter page,
        Markup text,
        int length,
        string? ellipsis = null
    )
    {
        var plain = new PlainText(page, text);
        return plain.Restore(StringFunctions.Truncate(plain.Text, length, ellipsis));
    }

    /// <inheritdoc cref="StringFunctions.Truncatewords"/>
    public static Markup Truncatewords(
        TemplateWriter page,
        Markup text,
        int count,
        string? ellipsis = null
    )
    {
        var plain = new PlainText(page, text);
        return plain.Restore(StringFunctions.Truncatewords(plain.Text, count, ellipsis));
    }

    /// <inheritdoc cref="StringFunctions.PadLeft"/>
    public static Markup PadLeft(TemplateWriter page, Markup text, int width)
    {
        var plain = new PlainText(page, text);
        return plain.Restore(StringFunctions.PadLeft(page, plain.Text, width));
    }

    /// <inheritdoc cref="StringFunctions.PadRight"/>
    public static Markup PadRight(TemplateWriter page, Markup text, int width)
    {
        var plain = new PlainText(page, text);
        return plain.Restore(StringFunctions.PadRight(page, plain.Text, width));
    }

    /// <inheritdoc cref="StringFunctions.Handleize"/>
    public static string Handleize(TemplateWriter page, Markup text)
    {
        var plain = new PlainText(page, text);
        return StringFunctions.Handleize(plain.Text);
    }

    /// <inheritdoc cref="StringFunctions.Split"/>
    public static IReadOnlyList<object?> Split(TemplateWriter page, Markup text, string? match)
    {
        var plain = new PlainText(page, text);
        var parts = StringFunctions.Split(page, plain.Text, plain.Read(match));
        return [.. parts.Select(part => plain.Restore(part).Box())];
    }
}
