using Selector = System.Func<object?, object?>;

namespace Calendaring.Templates.Output.Values;

/// <summary>
/// Puts the values of a list in order: nulls first, categories as the legend lists them, and all
/// else as <c>&lt;</c> does. Equal ones keep their order.
/// </summary>
internal static class Ordering
{
    public static List<object?> Sort(TemplateWriter page, List<object?> items, Selector? member)
    {
        var keys = KeysOf(items, member);
        return SortByKeys(items, keys, OrderFor(page, keys));
    }

    public static List<object?> SortByCulture(
        TemplateWriter page,
        List<object?> items,
        Selector? member
    )
    {
        var alphabet = page.Locale.Culture.CompareInfo;
        var keys = KeysOf(items, member).ConvertAll(AsPeopleRead);
        return SortByKeys(items, keys, CompareKeys);

        int CompareKeys(object? left, object? right) =>
            left is string leftText && right is string rightText
                ? alphabet.Compare(leftText, rightText)
                : Compare(page, left, right);
    }

    public static object? Least(TemplateWriter page, List<object> values) =>
        values.Min(OrderFor(page, values));

    public static object? Greatest(TemplateWriter page, List<object> values) =>
        values.Max(OrderFor(page, values));

    private static List<object?> KeysOf(List<object?> items, Selector? member) =>
        member is null ? items : [.. items.Select(member)];

    private static object? AsPeopleRead(object? key) =>
        key switch
        {
            EventCategory category => category.Label,
            Markup or char or Enum => key.ToString(),
            _ => key,
        };

    private static List<object?> SortByKeys(
        List<object?> items,
        List<object?> keys,
        Comparison<object?> compare
    ) => SortByKeys(items, keys, Comparer<object?>.Create(compare));

    private static List<object?> SortByKeys(
        List<object?> items,
        List<object?> keys,
        Comparer<object?> order
    )
    {
        try
        {
            var indexes = Enumerable.Range(0, items.Count).OrderBy(index => keys[index], order);
            return [.. indexes.Select(index => items[index])];
        }
        catch (InvalidOperationException wrapper)
            when (wrapper.InnerException is CalendarTemplateException fault)
        {
            // Sorting wraps whatever its comparer throws.
            throw fault;
        }
    }

    private static Comparer<object?> OrderFor(TemplateWriter page, IReadOnlyList<object?> keys)
    {
        if (!keys.All(key => key is null or EventCategory))
            return Comparer<object?>.Create((left, right) => Compare(page, left, right));

        var places = page.Locale.PlacesOf([.. keys.OfType<EventCategory>().Distinct()]);
        return Comparer<object?>.Create((left, right) => PlaceOf(left).CompareTo(PlaceOf(right)));

        int PlaceOf(object? key) => key is EventCategory category ? places[category] : -1;
    }

    private static int Compare(TemplateWriter page, object? left, object? right)
    {
        if (Operators.Compare(page, left, right) is { } order)
            return order;

        var hasLeft = left is not null;
        var hasRight = right is not null;
        return hasLeft.CompareTo(hasRight);
    }
}
