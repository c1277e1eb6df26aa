using System.Collections;

namespace Calendaring.Templates.Output.Values;

/// <summary>
/// Reads and copies lists within a render's limits. Null is a list with no items.
/// </summary>
internal static class Lists
{
    /// <summary>The items, each counted as a loop step and against the length of a list.</summary>
    public static IEnumerable<object?> Items(TemplateWriter page, IEnumerable? list)
    {
        if (list is null)
            yield break;

        var count = 0;
        foreach (var item in list)
        {
            count++;
            page.Step();
            page.CheckList(count);
            yield return item;
        }
    }

    /// <summary>
    /// A copy that is about to get one more item, and to be at least so long. A block copy counts
    /// as one step, so that a list can be built an item at a time.
    /// </summary>
    public static List<object?> CopyToGrow(TemplateWriter page, IEnumerable? list, int minLength)
    {
        page.Step();
        page.CheckTime();

        // A list that does not know its length is checked as it is read.
        var grownLength = list is ICollection collection ? collection.Count + 1 : 0;
        page.CheckList(Math.Max(minLength, grownLength));
        return list is List<object?> block ? [.. block] : [.. Items(page, list)];
    }
}
