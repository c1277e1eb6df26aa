namespace Calendaring.Layout;

/// <summary>Lays overlapping cards over each other, each a little further in.</summary>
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
    /// <param name="placements">Receives each span's place.</param>
    public static void Place(ReadOnlySpan<Extent> spans, double indent, Span<Placement> placements)
    {
        var first = 0;
        while (first < spans.Length)
        {
            var size = BucketSize(spans[first..]);
            var step = Math.Min(indent, MaxLeft / Math.Max(1, size - 1));
            for (var depth = 0; depth < size; depth++)
            {
                var left = depth * step;
                placements[first + depth] = new Placement(depth, left, Width: 1 - left);
            }

            first += size;
        }
    }

    /// <summary>The number of spans in the bucket that the first one opens.</summary>
    private static int BucketSize(ReadOnlySpan<Extent> spans)
    {
        var size = 1;
        while (size < spans.Length && spans[size].Start < spans[0].End)
            size++;

        return size;
    }
}
