using static Calendaring.HeatmapLabelPlace;

namespace Calendaring.Views.Heatmap;

/// <summary>Takes a <see cref="HeatmapLabelPlace"/> apart.</summary>
internal static class LabelPlaces
{
    public static bool IsBelow(this HeatmapLabelPlace place) =>
        place is BottomStart or BottomCenter or BottomEnd;

    /// <summary>SVG's text-anchor, and the point that it holds on to in a stretch.</summary>
    public static (string Anchor, double At) Along(
        this HeatmapLabelPlace place,
        double start,
        double end
    ) =>
        place switch
        {
            TopCenter or BottomCenter => ("middle", (start + end) / 2),
            TopEnd or BottomEnd => ("end", end),
            _ => ("start", start),
        };
}
