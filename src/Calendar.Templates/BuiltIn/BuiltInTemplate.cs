using Calendaring.Templates.BuiltIn;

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

    /// <summary>For <see cref="KpiView{T}"/>.</summary>
    public const string Kpi = "builtin:kpi.sbnhtml";

    /// <summary>For <see cref="HeatmapView{T}"/>.</summary>
    public const string Heatmap = "builtin:heatmap.sbnhtml";

    /// <summary>For <see cref="HeatmapView{T}"/>, as a picture.</summary>
    public const string HeatmapSvg = "builtin:heatmap-svg.sbnhtml";

    /// <summary>For <see cref="AgendaView{T}"/>.</summary>
    public const string Agenda = "builtin:agenda.sbnhtml";

    /// <summary>For <see cref="AgendaView{T}"/>, with inline styles.</summary>
    public const string AgendaEmail = "builtin:agenda-email.sbnhtml";

    /// <summary>For <see cref="AgendaView{T}"/>, as plain text.</summary>
    public const string AgendaText = "builtin:agenda.sbntxt";

    /// <summary>For <see cref="TimelineView{T}"/>.</summary>
    public const string Timeline = "builtin:timeline.sbnhtml";

    /// <summary>For <see cref="RepeatPickerView"/>.</summary>
    public const string RepeatPicker = "builtin:picker.sbnhtml";

    /// <summary>For <see cref="BookingView"/>.</summary>
    public const string Booking = "builtin:booking.sbnhtml";

    /// <summary>For <see cref="EditorView"/>.</summary>
    public const string Editor = "builtin:editor.sbnhtml";

    /// <summary>
    /// The stylesheet of all built-in markup. Serve it once for a page that has fragments.
    /// </summary>
    public static string Stylesheet => field ??= BuiltInFiles.Read("builtin:calendar.css")!;
}
