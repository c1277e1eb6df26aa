using System.Collections;
using Calendaring.Templates.Output.Values;
using Selector = System.Func<object?, object?>;

namespace Calendaring.CompilerServices;

// The functions that group, add up and order a list by a member of its items.
public static partial class ArrayFunctions
{
    /// <summary>
    /// An object for each value of the member, in order of first appearance, with that value as
    /// <c>key</c> and the <c>items</c> that have it. Null is a key like any other.
    /// </summary>
    public static IReadOnlyList<object?> GroupBy(
        TemplateWriter page,
        IEnumerable? list,
        Selector member
    ) => Groups.Of(Lists.Items(page, list), member);

    /// <summary>
    /// The total of numbers or of durations: the items, or a member of theirs. Nulls are left out,
    /// and the total of nothing is 0.
    /// </summary>
    public static object? Sum(TemplateWriter page, IEnumerable? list, Selector? member = null) =>
        Totals.Of(page, PresentValues(page, list, member));

    /// <summary>
    /// The least of the items, or of a member of theirs. Nulls are left out; null if none is left.
    /// </summary>
    public static object? Min(TemplateWriter page, IEnumerable? list, Selector? member = null) =>
        Ordering.Least(page, PresentValues(page, list, member));

    /// <summary>The same as <see cref="Min"/>, for the greatest.</summary>
    public static object? Max(TemplateWriter page, IEnumerable? list, Selector? member = null) =>
        Ordering.Greatest(page, PresentValues(page, list, member));

    /// <summary>
    /// The same as <see cref="Sort"/>, but text is in the alphabetical order of the calendar's
    /// culture, and a category stands for its label.
    /// </summary>
    public static IReadOnlyList<object?> SortByCulture(
        TemplateWriter page,
        IEnumerable? list,
        Selector? member = null
    ) => Ordering.SortByCulture(page, [.. Lists.Items(page, list)], member);

    private static List<object> PresentValues(
        TemplateWriter page,
        IEnumerable? list,
        Selector? member
    )
    {
        var items = Lists.Items(page, list);
        var values = member is null ? items : items.Select(member);
        return [.. values.OfType<object>()];
    }
}
