using Calendaring.Settings.Categories;

namespace Calendaring;

/// <summary>One record's mark in a KPI month, or a whole day's in the fill form.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class KpiIndicator<T> : TemplateModel
{
    private readonly KpiView<T> view;

    internal KpiIndicator(KpiView<T> view, Occurrence<T> occurrence, decimal? value)
    {
        this.view = view;
        Event = occurrence;
        Value = value;
        if (value is { } given && view.Options.Thresholds is { } thresholds)
            Level = view.Levels[thresholds.LevelOf(given)];
    }

    /// <summary>The record. For a day's value, the one that it comes from, or the last.</summary>
    public Occurrence<T> Event { get; }

    /// <summary>The quantity, or the day's value; null if there is none.</summary>
    public decimal? Value { get; }

    /// <summary>
    /// What gives it its colour and mark: its threshold level, else the status, else the type; null
    /// if none.
    /// </summary>
    public EventCategory? Category => Level ?? Event.Status ?? Event.Type;

    /// <summary>
    /// "kpi-danger", "kpi-warning" or "kpi-success"; or "kpi-" and the status or type in small
    /// letters; or "kpi-default".
    /// </summary>
    public string CssClass => field ??= "kpi-" + ToClassName(Category?.Name ?? "default");

    /// <summary>
    /// The background as CSS hex: the level's, else the record's own, else its category's; null if
    /// none.
    /// </summary>
    public string? Color => Swatch?.Color;

    /// <summary>The colour of text on <see cref="Color"/>.</summary>
    public string? TextColor => Swatch?.TextColor;

    /// <summary>
    /// The text inside it: the value in the calendar's culture, or else the title.
    /// </summary>
    public string Text =>
        field ??= Value is { } value ? view.Settings.Formats.Number(value) : Event.Title;

    /// <summary>The text on hover: title, value, category and conflict, if it has them.</summary>
    public string Tooltip => field ??= BuildTooltip();

    /// <summary>Its threshold level; null without thresholds or without a value.</summary>
    private EventCategory? Level { get; }

    private Swatch? Swatch => Level?.Swatch ?? Event.OwnSwatch ?? Category?.Swatch;

    private static string ToClassName(string name) => string.Concat(name.Select(ToClassLetter));

    private static char ToClassLetter(char letter) =>
        char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : '-';

    private string BuildTooltip()
    {
        var valueText = Value is { } value ? view.Settings.QuantityText(value) : null;
        string?[] parts = [Event.Title, valueText, Category?.Label, Event.ConflictText];
        return string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));
    }
}
