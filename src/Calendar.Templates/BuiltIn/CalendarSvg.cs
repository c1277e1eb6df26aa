using System.Buffers;
using Calendaring.Templates.BuiltIn;
using Calendaring.Templates.Output;

namespace Calendaring;

/// <summary>Renders views as standalone SVG pictures, with no script and no other file.</summary>
public static class CalendarSvg
{
    /// <summary>The time grid as a picture.</summary>
    public static string ToSvg<T>(this TimeGridView<T> view) =>
        BuiltInViews.Render(view, Destination.NewString, BuiltInViews.TimeGridSvg);

    /// <summary>Writes the time grid as a picture.</summary>
    public static void WriteSvg<T>(this TimeGridView<T> view, TextWriter output) =>
        BuiltInViews.Render(view, Destination.Of(output), BuiltInViews.TimeGridSvg);

    /// <summary>Writes the time grid as a picture in UTF-8.</summary>
    public static void WriteSvg<T>(this TimeGridView<T> view, IBufferWriter<byte> output) =>
        BuiltInViews.Render(view, Destination.Of(output), BuiltInViews.TimeGridSvg);

    /// <summary>The heat map as a picture.</summary>
    public static string ToSvg<T>(this HeatmapView<T> view) =>
        BuiltInViews.Render(view, Destination.NewString, BuiltInViews.HeatmapSvg);

    /// <summary>Writes the heat map as a picture.</summary>
    public static void WriteSvg<T>(this HeatmapView<T> view, TextWriter output) =>
        BuiltInViews.Render(view, Destination.Of(output), BuiltInViews.HeatmapSvg);

    /// <summary>Writes the heat map as a picture in UTF-8.</summary>
    public static void WriteSvg<T>(this HeatmapView<T> view, IBufferWriter<byte> output) =>
        BuiltInViews.Render(view, Destination.Of(output), BuiltInViews.HeatmapSvg);
}
