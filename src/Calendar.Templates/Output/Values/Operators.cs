using System.Collections;
using System.ComponentModel;
using Calendaring.Templates.Output.Values;
using Scriban.Runtime;

namespace Calendaring.CompilerServices;

/// <summary>
/// What operators mean for values of any type. The compiler takes shortcuts only where they give
/// the same answer.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Operators
{
    /// <summary>Only null, false and <c>empty</c> are false.</summary>
    public static bool IsTrue(object? value) => value is not (null or false or EmptyScriptObject);

    /// <summary>Whether it is null, or text, a list or an object with nothing in it.</summary>
    public static bool IsEmpty(object? value) =>
        value switch
        {
            null or EmptyScriptObject => true,
            Markup markup => string.IsNullOrEmpty(markup.Text),
            string or ICollection => Count((IEnumerable)value) == 0,
            IEnumerable items => !items.Cast<object?>().Any(),
            _ => false,
        };

    /// <summary>
    /// Numbers compare by value, and text or a category with the other side as it prints, so an
    /// enum equals its name.
    /// </summary>
    public static bool AreEqual(TemplateWriter page, object? left, object? right)
    {
        if (left is EmptyScriptObject || right is EmptyScriptObject)
            return IsEmpty(left) && IsEmpty(right);
        if (left is null || right is null)
            return left is null && right is null;
        if (IsText(left) || IsText(right) || left is EventCategory || right is EventCategory)
            return page.ToText(left) == page.ToText(right);
        if (Number.TryUnbox(left, out var a) && Number.TryUnbox(right, out var b))
            return Number.AreEqual(a, b);
        return CompareTimes(page, left, right) is { } order ? order == 0 : left.Equals(right);
    }

    /// <summary>
    /// Negative, zero or positive; null if either is null. Text compares by code units.
    /// </summary>
    public static int? Compare(TemplateWriter page, object? left, object? right)
    {
        if (left is null || right is null)
            return null;
        if (IsText(left) || IsText(right))
            return string.CompareOrdinal(page.ToText(left), page.ToText(right));
        if (Number.TryUnbox(left, out var a) && Number.TryUnbox(right, out var b))
            return Number.Compare(a, b);
        return CompareTimes(page, left, right)
            ?? (
                left is IComparable comparable && left.GetType() == right.GetType()
                    ? comparable.CompareTo(right)
                    : throw page.Fault(
                        $"Cannot put {ValueText.KindOf(left)} and {ValueText.KindOf(right)} in order."
                    )
            );
    }

    /// <summary>
    /// Compares in the calendar's zone. Beside a date, a timestamp stands for its day.
    /// </summary>
    public static int? CompareTimes(TemplateWriter page, EventTime left, EventTime right) =>
        (left, right) switch
        {
            _ when !left.HasValue || !right.HasValue => null,
            _ when !left.HasTimeOfDay || !right.HasTimeOfDay => page.DayOf(left)
                .CompareTo(page.DayOf(right)),
            _ when left.IsInstant && right.IsInstant => left.UtcTicks.CompareTo(right.UtcTicks),
            _ => page.WallOf(left).CompareTo(page.WallOf(right)),
        };

    /// <summary>
    /// The value as a dictionary, copied if it is only a generic one; null if it is none.
    /// </summary>
    public static IDictionary? AsDictionary(object? value) =>
        value as IDictionary ?? GenericDictionaries.Copy(value);

    /// <summary>Adds numbers, joins lists, and joins anything to text.</summary>
    public static object? Add(TemplateWriter page, object? left, object? right) =>
        (left, right) switch
        {
            _ when IsText(left) || IsText(right) => page.Concat(
                    page.ToMarkup(left),
                    page.ToMarkup(right)
                )
                .Box(),
            (IEnumerable first, IEnumerable second) => ArrayFunctions.Concat(page, first, second),
            _ => (Number.Unbox(left) + Number.Unbox(right)).Box(),
        };

    /// <summary>Multiplies numbers, and repeats text.</summary>
    public static object? Multiply(TemplateWriter page, object? left, object? right)
    {
        if (!IsText(left) && !IsText(right))
            return (Number.Unbox(left) * Number.Unbox(right)).Box();
        var (text, times) = IsText(left)
            ? (page.ToMarkup(left), right)
            : (page.ToMarkup(right), left);
        var count = text.Text!.Length == 0 ? 0 : Math.Max(0, Number.Unbox(times).ToInt32());
        page.CheckText((long)text.Text.Length * count);
        return text.With(string.Create(text.Text.Length * count, text.Text, static (rest, part) =>
                {
                    for (; !rest.IsEmpty; rest = rest[part.Length..])
                        part.CopyTo(rest);
                }))
            .Box();
    }

    /// <summary>
    /// The item of a list, or the character of a text, counting from the end if negative; null if
    /// there is none.
    /// </summary>
    public static object? ItemAt(IEnumerable? items, int index)
    {
        if (items is null)
            return null;
        var count = Count(items);
        index += index < 0 ? count : 0;
        return index < 0 || index >= count
            ? null
            : items switch
            {
                string text => text[index].ToString(),
                IList list => list[index],
                NumberRange range => range[index],
                _ => items.Cast<object?>().ElementAt(index),
            };
    }

    /// <summary>The value under a key that equals this one; null if there is none.</summary>
    public static object? Lookup(TemplateWriter page, IDictionary? entries, object? key)
    {
        if (entries is null || key is null)
            return null;
        if (entries is IDictionary<string, object?> named)
            return named.TryGetValue(page.ToText(key) ?? "", out var value) ? value : null;
        if (entries.Contains(key))
            return entries[key];
        foreach (DictionaryEntry entry in entries)
        {
            if (entry.Key.GetType() == key.GetType())
                break;
            if (AreEqual(page, entry.Key, key))
                return entry.Value;
        }
        return null;
    }

    /// <summary>The number of items in a list, or of characters in a text.</summary>
    public static int Count(IEnumerable? items) =>
        items switch
        {
            null => 0,
            string text => text.Length,
            ICollection collection => collection.Count,
            NumberRange range => range.Count,
            _ => items.Cast<object?>().Count(),
        };

    internal static bool IsText(object? value) => value is string or Markup or char;

    private static int? CompareTimes(TemplateWriter page, object left, object right) =>
        TimeOfDay(left) is { } a && TimeOfDay(right) is { } b
            ? a.CompareTo(b)
            : CompareTimes(page, ValueText.TimeOf(left), ValueText.TimeOf(right));

    private static TimeOnly? TimeOfDay(object value) =>
        value is LocalTime time ? time.ToTimeOnly() : value as TimeOnly?;
}
