namespace Calendaring.Layout;

/// <summary>Turns the size of a value into a level from 1 up.</summary>
internal static class Intensity
{
    /// <summary>A value's level follows the share of the values that are not above it.</summary>
    /// <param name="sorted">All the sizes, positive and rising.</param>
    /// <param name="levels">The highest level.</param>
    public static Func<decimal, int> Quantile(decimal[] sorted, int levels)
    {
        var tops =
            sorted.Length == 0
                ? []
                : Enumerable
                    .Range(1, levels - 1)
                    .Select(level => level * sorted.Length / levels)
                    .Select(rank => sorted[rank])
                    .ToArray();
        return ByThresholds(tops);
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
        var (lower, upper) = (
            (double)sorted[(sorted.Length - 1) / 4],
            (double)sorted[3 * (sorted.Length - 1) / 4]
        );

        // Where most values are alike, the fence would be at them. Twice their size is no outlier.
        var top = sorted.Last(size =>
            (double)size <= Math.Max(upper + 3 * (upper - lower), 2 * upper)
        );
        return size => size >= top ? levels : Math.Max(1, (int)Math.Ceiling(size / top * levels));
    }

    /// <param name="thresholds">The least size of level 2, of level 3, and so on.</param>
    public static Func<decimal, int> ByThresholds(IReadOnlyList<decimal> thresholds) =>
        size => 1 + thresholds.Count(threshold => threshold <= size);
}
