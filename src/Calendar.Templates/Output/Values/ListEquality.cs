using System.Collections;
using System.Runtime.CompilerServices;

namespace Calendaring.Templates.Output.Values;

/// <summary>As in Scriban, two lists are equal if their items are, in order.</summary>
internal static class ListEquality
{
    /// <summary>False unless both are lists or ranges.</summary>
    public static bool AreEqual(TemplateWriter page, object left, object right)
    {
        if (AsList(left) is not { } leftItems || AsList(right) is not { } rightItems)
            return false;
        if (Operators.Count(leftItems) != Operators.Count(rightItems))
            return false;

        // A loaded template can put a list inside itself.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return Lists
            .Items(page, leftItems)
            .Zip(rightItems.Cast<object?>())
            .All(pair => Operators.AreEqual(page, pair.First, pair.Second));
    }

    private static IEnumerable? AsList(object value)
    {
        var isList = value is IEnumerable && Operators.AsDictionary(value) is null;
        return isList ? (IEnumerable)value : null;
    }
}
