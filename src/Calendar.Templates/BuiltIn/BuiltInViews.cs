namespace Calendaring;

/// <summary>The built-in templates, compiled.</summary>
internal static partial class BuiltInViews
{
    /// <summary>Runs a template. The result is empty unless the destination is null.</summary>
    public static string Render<TView>(TView view, object? destination, Action<TView, TemplateWriter> template, string kind = ".sbnhtml")
        where TView : CalendarView
    {
        using var page = new TemplateWriter(view, kind, destination, TemplateLimits.Compiled);
        template(view, page);
        return page.Finish();
    }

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
            default:
                throw new System.Diagnostics.UnreachableException($"{view.GetType()} has no built-in template.");
        }
    }

    [CompiledTemplate("builtin:page.sbnhtml")]
    public static partial string Page(CalendarView view, string? heading, string stylesheet, string body);

    [CompiledTemplate(BuiltInTemplate.TimeGridSvg)]
    public static partial void TimeGridSvg<T>(TimeGridView<T> view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.TimeGrid)]
    private static partial void TimeGrid<T>(TimeGridView<T> view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.Month)]
    private static partial void Month<T>(MonthView<T> view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.Months)]
    private static partial void Months<T>(MonthsView<T> view, TemplateWriter page);

    [CompiledTemplate(BuiltInTemplate.Days)]
    private static partial void Days<T>(DaysView<T> view, TemplateWriter page);
}
