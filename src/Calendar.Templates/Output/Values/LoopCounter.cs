using System.Collections;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Calendaring.CompilerServices;

/// <summary>
/// Where a compiled loop is in its list. As in Scriban, it skips, then reverses, then limits, and a
/// limit below one is none.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct LoopCounter
{
    private readonly int start;
    private readonly int direction;
    private int nextIndex;

    /// <summary>Starts before the first item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LoopCounter(int count, int offset = 0, int limit = 0, bool reversed = false)
    {
        offset = offset <= 0 ? 0 : Math.Min(offset, count);
        var available = count - offset;
        Length = limit > 0 ? Math.Min(limit, available) : available;
        start = reversed ? count - 1 : offset;
        direction = reversed ? -1 : 1;
    }

    /// <summary>The number of passes in all.</summary>
    public int Length { get; }

    /// <summary>The pass, from 0.</summary>
    public int Index { get; private set; }

    /// <summary>The passes still to come.</summary>
    public readonly int Rindex => Length - Index - 1;

    /// <summary>Whether this is the first pass.</summary>
    public readonly bool First => Index == 0;

    /// <summary>Whether this is the last pass.</summary>
    public readonly bool Last => Rindex == 0;

    /// <summary>Whether <see cref="Index"/> is even.</summary>
    public readonly bool Even => Index % 2 == 0;

    /// <summary>Whether <see cref="Index"/> is odd.</summary>
    public readonly bool Odd => !Even;

    /// <summary>The current item's index in the list.</summary>
    public readonly int Position => start + Index * direction;

    /// <summary>The index of the item before it in the loop.</summary>
    public readonly int PreviousPosition => Position - direction;

    /// <summary>The items as a list, copied only if they are not one.</summary>
    public static IReadOnlyList<TItem> Items<TItem>(IEnumerable<TItem> items) =>
        items as IReadOnlyList<TItem> ?? [.. items];

    /// <summary>The same, for what is known to be a list.</summary>
    public static IReadOnlyList<TItem> Items<TItem>(IReadOnlyList<TItem> items) => items;

    /// <summary>The same, for boxed items.</summary>
    public static IReadOnlyList<object?> Objects(IEnumerable items) => Items(items.Cast<object?>());

    /// <summary>Moves on; false after the last item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next()
    {
        // After the loop, the index stays at the last pass.
        if (nextIndex >= Length)
            return false;

        Index = nextIndex;
        nextIndex++;
        return true;
    }
}
