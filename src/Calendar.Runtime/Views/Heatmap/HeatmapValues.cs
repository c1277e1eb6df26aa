using Calendaring.Events;

namespace Calendaring.Views.Heatmap;

/// <summary>Chooses what a heat map measures.</summary>
internal static class HeatmapValues
{
    /// <summary>
    /// Each day's quantity, or its count if the options say so or no day has a quantity. A day with
    /// nothing to measure has null.
    /// </summary>
    public static decimal?[] Of(Totals[] days, HeatmapOptions options)
    {
        var byQuantity = !options.UseCount && Array.Exists(days, day => day.HasQuantity);
        return byQuantity ? Array.ConvertAll(days, QuantityOf) : Array.ConvertAll(days, CountOf);
    }

    private static decimal? QuantityOf(Totals day) => day.HasQuantity ? day.Quantity : null;

    private static decimal? CountOf(Totals day) => day.Count > 0 ? day.Count : null;
}
