using System.Buffers;

namespace Calendaring;

/// <summary>Renders views with the built-in templates.</summary>
public static class CalendarHtml
{
    /// <summary>The view as an HTML fragment. The page needs <see cref="BuiltInTemplate.Stylesheet"/>.</summary>
    public static string ToHtml<T, TView>(this CalendarView<T, TView> view)
        where TView : CalendarView<T, TView> => Render(view, null);

    /// <summary>Writes the view as an HTML fragment.</summary>
    public static void WriteHtml<T, TView>(this CalendarView<T, TView> view, TextWriter output)
        where TView : CalendarView<T, TView> => Render(view, output ?? throw new ArgumentNullException(nameof(output)));

    /// <summary>Writes the view as an HTML fragment in UTF-8.</summary>
    public static void WriteHtml<T, TView>(this CalendarView<T, TView> view, IBufferWriter<byte> output)
        where TView : CalendarView<T, TView> => Render(view, output ?? throw new ArgumentNullException(nameof(output)));

    /// <summary>The view as a whole page that needs no other file.</summary>
    /// <param name="view">The view.</param>
    /// <param name="heading">The page's title and heading; null for the view's title.</param>
    public static string ToHtmlPage<T, TView>(this CalendarView<T, TView> view, string? heading = null)
        where TView : CalendarView<T, TView> => BuiltInViews.Page(view, heading, BuiltInTemplate.Stylesheet, view.ToHtml());

    private static string Render<T, TView>(CalendarView<T, TView> view, object? destination)
        where TView : CalendarView<T, TView>
    {
        using var page = new TemplateWriter(view, TemplatePaths.BuiltInPrefix, destination, TemplateLimits.Compiled);
        BuiltInViews.Html(view, page);
        return page.Finish();
    }
}
