using System.Collections;
using System.ComponentModel;

namespace Calendaring.CompilerServices;

/// <summary>
/// The whole numbers of <c>a..b</c> or <c>a..&lt;b</c>. It counts down if b is less than a.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NumberRange : IReadOnlyList<long>
{
    private readonly long first;
    private readonly int direction;

    /// <summary>Makes the range, unless it has more numbers than a render has loop steps.</summary>
    public NumberRange(TemplateWriter page, Number first, Number last, bool includesLast)
    {
        this.first = first.ToWhole();

        // The distance between two longs may not fit in one.
        var distance = (decimal)last.ToWhole() - this.first;
        var count = Math.Abs(distance) + (includesLast ? 1 : 0);
        page.CheckSteps(count);

        Count = (int)count;
        direction = distance < 0 ? -1 : 1;
    }

    /// <inheritdoc/>
    public int Count { get; }

    /// <inheritdoc/>
    public long this[int index] => first + (long)index * direction;

    IEnumerator<long> IEnumerable<long>.GetEnumerator()
    {
        for (var i = 0; i < Count; i++)
            yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<long>)this).GetEnumerator();
}
