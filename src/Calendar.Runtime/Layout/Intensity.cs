namespace Calendaring.Layout;

/// <summary>Turns the size of a value into a level from 1 up.</summary>
internal static class Intensity
{
    /// <summary>
    /// Tukey's outer fence is this many interquartile ranges above the upper quartile.
    /// </summary>
    private const int FenceRanges = 3;

    /// <summary>A value's level follows the share of the values that are not above it.</summary>
    /// <param name="sorted">All the sizes, positive and rising.</param>
    /// <param name="levels">The highest level.</param>
    public static Func<decimal, int> Quantile(decimal[] sorted, int levels)
    {
        if (sorted.Length == 0)
            return _ => 1;

        var thresholds = Enumerable
            .Range(1, levels - 1)
            .Select(level => sorted[level * sorted.Length / levels])
            .ToArray();

        // Where most values are the least, every day would be deepest and no busy one would show.
        var least = sorted[0];
        var isSwamped = thresholds is [.., var highest] && highest == least && sorted[^1] > least;
        if (!isSwamped)
            return ByThresholds(thresholds);

        var aboveLeast = Quantile(Array.FindAll(sorted, size => size > least), levels - 1);
        return size => size == least ? 1 : 1 + aboveLeast(size);
    }

    /// <summary>
    /// Equal steps. Values beyond Tukey's outer fence take the highest level, and do not stretch
    /// the scale.
    /// </summary>
    /// <inheritdoc cref="Quantile"/>
    public static Func<decimal, int> Linear(decimal[] sorted, int levels)
    {
        if (sorted.Length == 0)
            return _ => 1;

        var fence = OuterFence(sorted);
        var top = sorted.Last(size => (double)size <= fence);
        return size => LinearLevel(size, top, levels);
    }

    /// <summary>
    /// A value's level is one more than the number of thresholds that it reaches.
    /// </summary>
    /// <param name="thresholds">The least size of level 2, of level 3, and so on.</param>
    public static Func<decimal, int> ByThresholds(IReadOnlyList<decimal> thresholds) =>
        size => 1 + thresholds.Count(threshold => threshold <= size);

    private static double OuterFence(decimal[] sorted)
    {
        var lastRank = sorted.Length - 1;
        var lowerQuartile = (double)sorted[lastRank / 4];
        var upperQuartile = (double)sorted[3 * lastRank / 4];
        var fence = upperQuartile + FenceRanges * (upperQuartile - lowerQuartile);

        // Where most values are alike, the fence would be at them. Twice their size is no outlier.
        return Math.Max(fence, 2 * upperQuartile);
    }

    private static int LinearLevel(decimal size, decimal top, int levels)
    {
        if (size >= top)
            return levels;

        var level = (int)Math.Ceiling(size / top * levels);
        return Math.Max(1, level);
    }
}
