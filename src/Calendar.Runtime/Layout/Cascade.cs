namespace Calendaring.Layout;

internal static class Cascade
{
    /// <summary>The last card of a bucket keeps at least the rest of the column.</summary>
    private const double MaxLeft = 0.75;

    /// <summary>
    /// Indents each span that starts before the end of its bucket's first one. Any other opens a
    /// new bucket.
    /// </summary>
    /// <param name="spans">Sorted by start, and none empty.</param>
    /// <param name="indent">
    /// The step, as a fraction of the column. It shrinks in a bucket that has no room for it.
    /// </param>
    public static Placement[] Place(ReadOnlySpan<Extent> spans, double indent)
    {
        var placements = new Placement[spans.Length];
        for (int first = 0, next = 0; first < spans.Length; first = next)
        {
            while (next < spans.Length && spans[next].Start < spans[first].End)
                next++;
            var step = Math.Min(indent, MaxLeft / Math.Max(1, next - first - 1));
            for (var depth = 0; depth < next - first; depth++)
                placements[first + depth] = new(depth, depth * step, 1 - depth * step);
        }
        return placements;
    }
}
