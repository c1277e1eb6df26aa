using System.Diagnostics;
using Calendaring.Shared;
using Calendaring.Templates.Output;

namespace Calendaring.Templates.BuiltIn;

/// <summary>
/// The built-in templates, compiled by the generator as a user's would be. Those that take a
/// <see cref="TemplateWriter"/> serve every destination, through <see cref="Render"/>.
/// </summary>
internal static partial class BuiltInViews
{
    /// <summary>Runs a template. The result is empty if the output went to a writer.</summary>
    public static string Render<TView>(
        TView view,
        Destination destination,
        Action<TView, TemplateWriter> template
    )
        where TView : CalendarView
    {
        using var page = new TemplateWriter(
            view,
            TemplatePaths.BuiltInPrefix,
            destination,
            TemplateLimits.Compiled
        );
        template(view, page);
        return page.Finish();
    }

    /// <summary>Writes any view with the HTML template of its kind.</summary>
    public static void Html<T, TView>(CalendarView<T, TView> view, TemplateWriter page)
        where TView : CalendarView<T, TView>
    {
        switch (view)
        {
            case MonthView<T> month:
                Month(month, page);
                break;
            case MonthsView<T> months:
                Months(months, page);
                break;
            case DaysView<T> days:
                Days(days, page);
                break;
            case TimeGridView<T> grid:
                TimeGrid(grid, page);
                break;
            case KpiView<T> kpi:
                Kpi(kpi, page);
                break;
            case HeatmapView<T> heatmap:
                Heatmap(heatmap, page);
                break;
            case AgendaView<T> agenda:
                Agenda(agenda, page);
                break;
            case TimelineView<T> timeline:
                Timeline(timeline, page);
                break;
            case RepeatPickerView picker:
                RepeatPicker(picker, page);
                break;
            case BookingView booking:
                Booking(booking, page);
                break;
            default:
                throw new UnreachableException($"{view.GetType()} has no built-in template.");
        }
    }

    /// <summary>A whole page around a body that is markup already.</summary>
    [CompiledTemplate("builtin:page.sbnhtml")]
    public static partial string Page(
        CalendarView view,
        string? heading,
        string stylesheet,
        string body
    );

    [CompiledTemplate(BuiltInTemplate.TimeGridSvg)]
    public static partial void TimeGridSvg<T>(TimeGridView<T> view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.HeatmapSvg)]
    public static partial void HeatmapSvg<T>(HeatmapView<T> view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.AgendaEmail)]
    public static partial string AgendaEmail<T>(AgendaView<T> view);

    [CompiledTemplate(BuiltInTemplate.AgendaText)]
    public static partial string AgendaText<T>(AgendaView<T> view);

    [CompiledTemplate(BuiltInTemplate.Editor)]
    public static partial string Editor(EditorView view);

    [CompiledTemplate("builtin:legend.sbnhtml")]
    public static partial string Legend(CalendarView view);

    [CompiledTemplate("builtin:month-name.sbnhtml")]
    public static partial string MonthName(CalendarView view, string name, string form);

    [CompiledTemplate(BuiltInTemplate.RepeatPicker)]
    private static partial void RepeatPicker(RepeatPickerView view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.Booking)]
    private static partial void Booking(BookingView view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.Kpi)]
    private static partial void Kpi<T>(KpiView<T> view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.Heatmap)]
    private static partial void Heatmap<T>(HeatmapView<T> view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.Agenda)]
    private static partial void Agenda<T>(AgendaView<T> view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.Timeline)]
    private static partial void Timeline<T>(TimelineView<T> view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.TimeGrid)]
    private static partial void TimeGrid<T>(TimeGridView<T> view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.Month)]
    private static partial void Month<T>(MonthView<T> view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.Months)]
    private static partial void Months<T>(MonthsView<T> view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.Days)]
    private static partial void Days<T>(DaysView<T> view, TemplateWriter page);
}
