using System.Collections;
using System.ComponentModel;
using Calendaring.Bridges.Templates;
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
    /// enum equals its name. Text also equals the date, time or duration that it spells.
    /// </summary>
    public static bool AreEqual(TemplateWriter page, object? left, object? right)
    {
        if (left is EmptyScriptObject || right is EmptyScriptObject)
            return IsEmpty(left) && IsEmpty(right);
        if (left is null || right is null)
            return left is null && right is null;
        if (IsText(left) || IsText(right) || left is EventCategory || right is EventCategory)
            return page.ToText(left) == page.ToText(right) || SpellSameTime(page, left, right);
        if (
            Number.TryUnbox(left, out var leftNumber) && Number.TryUnbox(right, out var rightNumber)
        )
            return Number.AreEqual(leftNumber, rightNumber);
        if (CompareIfTimes(page, left, right) is { } order)
            return order == 0;
        return Alias.Resolve(left).Equals(Alias.Resolve(right))
            || ListEquality.AreEqual(page, left, right);
    }

    /// <summary>
    /// Negative, zero or positive; null if either is null. Text compares as the enum member, date,
    /// time or duration that it spells beside one, and otherwise by code units. A category that
    /// comes from an enum compares as that enum's value.
    /// </summary>
    public static int? Compare(TemplateWriter page, object? left, object? right)
    {
        if (left is null || right is null)
            return null;

        left = AsOrdered(left);
        right = AsOrdered(right);
        if (IsText(left) || IsText(right))
        {
            return CompareIfSpelt(page, left, right)
                ?? string.CompareOrdinal(page.ToText(left), page.ToText(right));
        }
        if (
            Number.TryUnbox(left, out var leftNumber) && Number.TryUnbox(right, out var rightNumber)
        )
            return Number.Compare(leftNumber, rightNumber);
        if (CompareIfTimes(page, left, right) is { } order)
            return order;
        if (left is IComparable comparable && left.GetType() == right.GetType())
            return comparable.CompareTo(right);

        throw page.Fault(
            $"Cannot put {ValueKinds.Describe(left)} and {ValueKinds.Describe(right)} in order."
        );
    }

    /// <summary>
    /// Compares in the calendar's zone. Beside a date, a timestamp stands for its day.
    /// </summary>
    public static int? CompareTimes(TemplateWriter page, EventTime left, EventTime right)
    {
        if (!left.HasValue || !right.HasValue)
            return null;
        if (!left.HasTimeOfDay || !right.HasTimeOfDay)
            return page.DayOf(left).CompareTo(page.DayOf(right));
        if (left.IsInstant && right.IsInstant)
            return left.UtcTicks.CompareTo(right.UtcTicks);
        return page.WallOf(left).CompareTo(page.WallOf(right));
    }

    /// <summary>
    /// The value as a dictionary, copied if it is only a generic one; null if it is none.
    /// </summary>
    public static IDictionary? AsDictionary(object? value) =>
        value as IDictionary ?? GenericDictionaries.Copy(value);

    /// <summary>Adds numbers or durations, joins lists, and joins anything to text.</summary>
    public static object? Add(TemplateWriter page, object? left, object? right)
    {
        if (IsText(left) || IsText(right))
            return page.Concat(page.ToMarkup(left), page.ToMarkup(right)).Box();
        if (left is IEnumerable leftItems && right is IEnumerable rightItems)
            return ArrayFunctions.Concat(page, leftItems, rightItems);
        if (Durations.AreOperands(left, right))
            return Durations.Add(left, right);
        return (Number.Unbox(left) + Number.Unbox(right)).Box();
    }

    /// <summary>Subtracts numbers or durations. Two timestamps give a duration.</summary>
    public static object? Subtract(TemplateWriter page, object? left, object? right)
    {
        if (TimeValues.AsTime(left ?? right).HasValue)
            return Durations.Between(page, start: right, end: left);
        if (Durations.AreOperands(left, right))
            return Durations.Subtract(left, right);
        return (Number.Unbox(left) - Number.Unbox(right)).Box();
    }

    /// <summary>Changes a boxed number, and returns its value from before or after.</summary>
    public static Number Increment(ref object? variable, int by, bool returnsOld)
    {
        var number = Number.Unbox(variable);
        var result = Number.Increment(ref number, by, returnsOld);
        variable = number.Box();
        return result;
    }

    /// <summary>Multiplies numbers, or a duration and a number, and repeats text.</summary>
    public static object? Multiply(TemplateWriter page, object? left, object? right)
    {
        if (IsText(left))
            return Repeat(page, page.ToMarkup(left), times: right).Box();
        if (IsText(right))
            return Repeat(page, page.ToMarkup(right), times: left).Box();
        if (Durations.IsDuration(left))
            return Durations.Multiply(left, Number.Unbox(right));
        if (Durations.IsDuration(right))
            return Durations.Multiply(right, Number.Unbox(left));
        return (Number.Unbox(left) * Number.Unbox(right)).Box();
    }

    /// <summary>
    /// Divides numbers, or a duration by a number or by a duration. A divisor of zero is an error.
    /// </summary>
    public static object? Divide(object? left, object? right)
    {
        if (Durations.IsDuration(left) || Durations.AreOperands(left, right))
            return Durations.Divide(left, right);
        return (Number.Unbox(left) / Number.Unbox(right)).Box();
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
        if (index < 0)
            index += count;
        if (index < 0 || index >= count)
            return null;

        return items switch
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

        key = Alias.Resolve(key);
        if (entries.Contains(key))
            return entries[key];
        return LookupByOtherType(page, entries, key);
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

    private static object AsOrdered(object value) =>
        value is EventCategory category
            ? ViewLocale.EnumValueOf(category) ?? value
            : Alias.Resolve(value);

    /// <summary>An enum's value with two names equals only the one that it prints as.</summary>
    private static bool SpellSameTime(TemplateWriter page, object left, object right) =>
        left is not Enum && right is not Enum && CompareIfSpelt(page, left, right) == 0;

    /// <summary>Null unless one is text that spells a value of the other's kind.</summary>
    private static int? CompareIfSpelt(TemplateWriter page, object left, object right)
    {
        if (IsText(left) == IsText(right))
            return null;
        if (IsText(left))
            return Compare(page, WrittenValues.ReadLike(right, page.ToText(left) ?? ""), right);
        return Compare(page, left, WrittenValues.ReadLike(left, page.ToText(right) ?? ""));
    }

    /// <summary>Null unless both are durations, times of day, or dates and timestamps.</summary>
    private static int? CompareIfTimes(TemplateWriter page, object left, object right)
    {
        if (Durations.Compare(left, right) is { } order)
            return order;

        var leftTime = TimeValues.AsTimeOfDay(left);
        var rightTime = TimeValues.AsTimeOfDay(right);
        if (leftTime.HasValue && rightTime.HasValue)
            return leftTime.Value.CompareTo(rightTime.Value);
        return CompareTimes(page, TimeValues.AsTime(left), TimeValues.AsTime(right));
    }

    /// <summary>Finds an enum key by its name, say, or a long one by an int.</summary>
    private static object? LookupByOtherType(TemplateWriter page, IDictionary entries, object key)
    {
        foreach (DictionaryEntry entry in entries)
        {
            // The dictionary would have found a key of its own type itself.
            if (entry.Key.GetType() == key.GetType())
                return null;
            if (AreEqual(page, entry.Key, key))
                return entry.Value;
        }
        return null;
    }

    /// <summary>A negative number of times is none.</summary>
    private static Markup Repeat(TemplateWriter page, Markup text, object? times)
    {
        var part = text.Text!;
        if (part.Length == 0)
            return text;

        var count = Math.Max(0, Number.Unbox(times).ToInt32());
        page.CheckText((long)part.Length * count);
        return text.With(string.Create(part.Length * count, part, FillWith));
    }

    private static void FillWith(Span<char> text, string part)
    {
        for (var start = 0; start < text.Length; start += part.Length)
            part.CopyTo(text[start..]);
    }
}
