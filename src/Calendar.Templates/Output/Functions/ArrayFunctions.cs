using System.Collections;
using System.ComponentModel;
using Calendaring.Templates.Output.Values;
using Selector = System.Func<object?, object?>;

namespace Calendaring.CompilerServices;

/// <summary>
/// Scriban's <c>array</c> functions. None changes its list, and null is a list with no items.
/// </summary>
/// <remarks>See <see cref="CalendarFunctions"/> for how a method becomes a function.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class ArrayFunctions
{
    /// <summary>The number of items.</summary>
    public static int Size(IEnumerable? list) => Operators.Count(list);

    /// <summary>The first item; null if there is none.</summary>
    public static object? First(IEnumerable? list) => Operators.ItemAt(list, index: 0);

    /// <summary>The last item; null if there is none.</summary>
    public static object? Last(IEnumerable? list) => Operators.ItemAt(list, index: -1);

    /// <summary>
    /// The next item each time that it is called with an equal list, or the same group.
    /// </summary>
    public static object? Cycle(TemplateWriter page, IEnumerable? list, string? group = null)
    {
        var key = group ?? Join(page, list, delimiter: ",").ToString();
        var turn = page.Cycles.GetValueOrDefault(key) % Math.Max(1, Size(list));
        page.Cycles[key] = turn + 1;
        return Operators.ItemAt(list, turn);
    }

    /// <summary>Whether some item equals the value.</summary>
    public static bool Contains(TemplateWriter page, IEnumerable? list, object? item) =>
        Lists.Items(page, list).Any(other => Operators.AreEqual(page, other, item));

    /// <summary>Whether the function is true for some item.</summary>
    public static bool Any(TemplateWriter page, IEnumerable? list, Selector function) =>
        Lists.Items(page, list).Any(item => Operators.IsTrue(function(item)));

    /// <summary>
    /// The items as one text, each first passed as text through the function, if there is one.
    /// </summary>
    public static Markup Join(
        TemplateWriter page,
        IEnumerable? list,
        Markup delimiter,
        Selector? function = null
    )
    {
        var items = Lists.Items(page, list);
        if (function is not null)
            items = items.Select(item => function(page.ToText(item)));
        return page.Join(items.Select(page.ToMarkup), delimiter);
    }

    /// <summary>With one more item at the end.</summary>
    public static IReadOnlyList<object?> Add(TemplateWriter page, IEnumerable? list, object? value)
    {
        var items = Lists.CopyToGrow(page, list, minLength: 1);
        items.Add(value);
        return items;
    }

    /// <summary>With an item at an index, after nulls if the list is too short.</summary>
    public static IReadOnlyList<object?> InsertAt(
        TemplateWriter page,
        IEnumerable? list,
        int index,
        object? value
    )
    {
        var items = Lists.CopyToGrow(page, list, minLength: index);
        while (items.Count < index)
            items.Add(null);
        items.Insert(Math.Max(0, index), value);
        return items;
    }

    /// <summary>Without the item at an index, counting from the end if negative.</summary>
    public static IReadOnlyList<object?> RemoveAt(TemplateWriter page, IEnumerable? list, int index)
    {
        var removed = index < 0 ? index + Size(list) : index;
        return [.. Lists.Items(page, list).Where((_, i) => i != removed)];
    }

    /// <summary>One list after the other.</summary>
    public static IReadOnlyList<object?> Concat(
        TemplateWriter page,
        IEnumerable? list1,
        IEnumerable? list2
    ) => [.. Lists.Items(page, list1), .. Lists.Items(page, list2)];

    /// <summary>The same as <see cref="Concat"/>.</summary>
    public static IReadOnlyList<object?> AddRange(
        TemplateWriter page,
        IEnumerable? list1,
        IEnumerable? list2
    ) => Concat(page, list1, list2);

    /// <summary>Without nulls.</summary>
    public static IReadOnlyList<object?> Compact(TemplateWriter page, IEnumerable? list) =>
        [.. Lists.Items(page, list).Where(item => item is not null)];

    /// <summary>Without repeats.</summary>
    public static IReadOnlyList<object?> Uniq(TemplateWriter page, IEnumerable? list) =>
        [.. Lists.Items(page, list).DistinctBy(IdentityOf)];

    /// <summary>The first so many.</summary>
    public static IReadOnlyList<object?> Limit(TemplateWriter page, IEnumerable? list, int count) =>
        [.. Lists.Items(page, list).Take(count)];

    /// <summary>Without the first so many.</summary>
    public static IReadOnlyList<object?> Offset(
        TemplateWriter page,
        IEnumerable? list,
        int index
    ) => [.. Lists.Items(page, list).Skip(index)];

    /// <summary>Last first.</summary>
    public static IReadOnlyList<object?> Reverse(TemplateWriter page, IEnumerable? list) =>
        [.. Lists.Items(page, list).Reverse()];

    /// <summary>The items for which the function is true.</summary>
    public static IReadOnlyList<object?> Filter(
        TemplateWriter page,
        IEnumerable? list,
        Selector function
    ) => [.. Lists.Items(page, list).Where(item => Operators.IsTrue(function(item)))];

    /// <summary>The function's result for each item.</summary>
    public static IReadOnlyList<object?> Each(
        TemplateWriter page,
        IEnumerable? list,
        Selector function
    ) => [.. Lists.Items(page, list).Select(function)];

    /// <summary>
    /// A member of each item. Templates give its name, or a path such as "item.tons".
    /// </summary>
    public static IReadOnlyList<object?> Map(
        TemplateWriter page,
        IEnumerable? list,
        Selector member
    ) => Each(page, list, member);

    /// <summary>
    /// In order of the items or of a member of theirs, nulls first. Equal ones keep their order.
    /// Categories are in the legend's order.
    /// </summary>
    public static IReadOnlyList<object?> Sort(
        TemplateWriter page,
        IEnumerable? list,
        Selector? member = null
    ) => Ordering.Sort(page, [.. Lists.Items(page, list)], member);

    /// <summary>Numbers of different types are the same item if they box alike.</summary>
    private static object? IdentityOf(object? item) =>
        Number.TryUnbox(item, out var number) ? number.Box() : Alias.Resolve(item);
}
