namespace Calendaring;

/// <summary>One grid of a heat map's cells, with its labels.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class HeatmapPanel<T> : TemplateModel
{
    internal HeatmapPanel(string kind, HeatmapDay<T>[] days, IReadOnlyList<HeatmapLabel> labels)
    {
        Kind = kind;
        Days = days;
        Labels = labels;
    }

    /// <summary>"week", "month" or "strip".</summary>
    public string Kind { get; }

    /// <summary>Those of its days that are in the view's range, which may be none.</summary>
    public IReadOnlyList<HeatmapDay<T>> Days { get; }

    /// <summary>The names of its months and weekdays.</summary>
    public IReadOnlyList<HeatmapLabel> Labels { get; }
}
