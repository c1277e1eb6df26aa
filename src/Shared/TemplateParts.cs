namespace Calendaring.Shared;

/// <summary>The parts of built-in views that users can replace, and the files of each.</summary>
internal static class TemplateParts
{
    public const string Event = "event";

    private const string Toolbar = "toolbar";
    private const string ColumnHeading = "column_heading";
    private const string Day = "day";
    private const string Tooltip = "tooltip";
    private const string Legend = "legend";

    private static readonly string[] All = [Toolbar, ColumnHeading, Day, Event, Tooltip, Legend];

    public static bool Exists(string part) => Array.IndexOf(All, part) >= 0;

    /// <summary>The part that a file draws; null if it is no built-in file, or no part.</summary>
    public static string? DrawnBy(string path) =>
        path switch
        {
            "builtin:header.sbnhtml" => Toolbar,
            "builtin:weekday-heading.sbnhtml" => ColumnHeading,
            "builtin:timegrid-heading.sbnhtml" => ColumnHeading,
            "builtin:timeline-heading.sbnhtml" => ColumnHeading,
            "builtin:day.sbnhtml" => Day,
            "builtin:kpi-day.sbnhtml" => Day,
            "builtin:agenda-day.sbnhtml" => Day,
            "builtin:tooltip.sbnhtml" => Tooltip,
            "builtin:kpi-tooltip.sbnhtml" => Tooltip,
            "builtin:legend.sbnhtml" => Legend,
            "builtin:heatmap-legend.sbnhtml" => Legend,
            _ when TemplatePaths.IsBuiltInEvent(path) => Event,
            _ => null,
        };

    /// <summary>The part that a misspelt name was meant to be; null if none is near.</summary>
    public static string? Nearest(string part) => Names.Nearest(part, All);

    /// <summary>What to tell someone who named no part. It ends with no full stop.</summary>
    public static string NoSuchPart(string part) =>
        $"There is no part '{part}'.{Names.Offer(Nearest(part))} "
        + $"The parts are {string.Join(", ", All)}";
}
