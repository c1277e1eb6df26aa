using Calendaring.Layout;

namespace Calendaring.Views.Heatmap;

/// <summary>Turns a heat map's values into levels, and levels into opacities.</summary>
internal sealed class HeatmapLevels
{
    /// <summary>The opacity of level 1. The highest level is opaque.</summary>
    private const double Faintest = 0.25;

    private const int OpacityDecimals = 2;

    private readonly int highest;
    private readonly Func<decimal, int> levelOfSize;

    /// <param name="values">Those of all the days, which the scale is fitted to.</param>
    /// <param name="options">The view's options.</param>
    public HeatmapLevels(decimal?[] values, HeatmapOptions options)
    {
        if (options.Thresholds is { } thresholds)
        {
            highest = thresholds.Count + 1;
            levelOfSize = Intensity.ByThresholds(thresholds);
            return;
        }

        var sizes = SortedSizes(values);
        highest = options.Levels;
        levelOfSize =
            options.Scale == HeatmapScale.Linear
                ? Intensity.Linear(sizes, highest)
                : Intensity.Quantile(sizes, highest);
    }

    /// <summary>
    /// A negative value mirrors the level of its size. Zero and null have level 0.
    /// </summary>
    public int LevelOf(decimal? value)
    {
        if (value is not { } amount || amount == 0)
            return 0;

        return Math.Sign(amount) * levelOfSize(Math.Abs(amount));
    }

    public double OpacityOf(int level)
    {
        if (level == 0)
            return 0;
        if (highest == 1)
            return 1;

        var stepsUp = Math.Abs(level) - 1;
        var opacity = Faintest + (1 - Faintest) * stepsUp / (highest - 1);
        return Math.Round(opacity, OpacityDecimals);
    }

    /// <summary>The opacity of each level from 1 up.</summary>
    public IEnumerable<double> Opacities() => Enumerable.Range(1, highest).Select(OpacityOf);

    private static decimal[] SortedSizes(decimal?[] values)
    {
        var sizes = values.Select(value => Math.Abs(value ?? 0));
        return [.. sizes.Where(size => size > 0).Order()];
    }
}
