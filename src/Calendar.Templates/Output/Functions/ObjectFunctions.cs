using System.Collections;
using System.ComponentModel;
using Calendaring.Templates.Output.Exports;
using Calendaring.Templates.Output.Values;

namespace Calendaring.CompilerServices;

/// <summary>Those of Scriban's <c>object</c> functions that only read.</summary>
/// <remarks>See <see cref="CalendarFunctions"/> for how a method becomes a function.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ObjectFunctions
{
    /// <summary>The value, unless it is null or empty text.</summary>
    public static object? Default(object? value, object? @default) =>
        value is null or "" or Markup { Text: "" } ? @default : value;

    /// <summary>
    /// The value as JSON. It is markup, safe inside a script element: <c>&lt; &gt; &amp; '</c> are
    /// written as codes.
    /// </summary>
    public static Markup ToJson(TemplateWriter page, object? value) =>
        Markup.Html(JsonText.Of(page, value));

    /// <summary>The number of characters, items or keys.</summary>
    public static int Size(object? value) =>
        Operators.Count(value is Markup markup ? markup.Text : value as IEnumerable);

    /// <summary>Whether an object or a dictionary has the key.</summary>
    public static bool HasKey(TemplateWriter page, IDictionary? value, object? key) =>
        HasValue(page, value, key) || ArrayFunctions.Contains(page, value?.Keys, key);

    /// <summary>Whether it has the key, with a value that is not null.</summary>
    public static bool HasValue(TemplateWriter page, IDictionary? value, object? key) =>
        Operators.Lookup(page, value, key) is not null;

    /// <summary>Its keys.</summary>
    public static IReadOnlyList<object?> Keys(TemplateWriter page, IDictionary? value) =>
        [.. Lists.Items(page, value?.Keys)];

    /// <summary>Its values.</summary>
    public static IReadOnlyList<object?> Values(TemplateWriter page, IDictionary? value) =>
        [.. Keys(page, value).Select(key => Operators.Lookup(page, value, key))];
}
