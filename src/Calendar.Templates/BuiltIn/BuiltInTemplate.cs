namespace Calendaring;

/// <summary>The names of our templates. Each can stand wherever a template's path can.</summary>
public static class BuiltInTemplate
{
    /// <summary>For <see cref="MonthView{T}"/>.</summary>
    public const string Month = "builtin:month.sbnhtml";

    /// <summary>For <see cref="MonthsView{T}"/>.</summary>
    public const string Months = "builtin:months.sbnhtml";

    /// <summary>For <see cref="DaysView{T}"/>.</summary>
    public const string Days = "builtin:days.sbnhtml";

    /// <summary>For <see cref="TimeGridView{T}"/>.</summary>
    public const string TimeGrid = "builtin:timegrid.sbnhtml";

    /// <summary>For <see cref="TimeGridView{T}"/>, as a picture.</summary>
    public const string TimeGridSvg = "builtin:timegrid-svg.sbnhtml";

    /// <summary>The stylesheet of all built-in markup. Serve it once for a page that has fragments.</summary>
    public static string Stylesheet => field ??= BuiltInFiles.Read("builtin:calendar.css")!;
}
