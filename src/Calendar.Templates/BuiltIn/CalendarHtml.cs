using System.Buffers;

namespace Calendaring;

/// <summary>Renders views with the built-in templates.</summary>
public static class CalendarHtml
{
    private static readonly CalendarTemplate Month = CalendarTemplate.Load(BuiltInTemplate.Month);
    private static readonly CalendarTemplate Months = CalendarTemplate.Load(BuiltInTemplate.Months);
    private static readonly CalendarTemplate Days = CalendarTemplate.Load(BuiltInTemplate.Days);
    private static readonly CalendarTemplate Page = CalendarTemplate.Load("builtin:page.sbnhtml").WithExtra("stylesheet", BuiltInTemplate.Stylesheet);

    /// <summary>The view as an HTML fragment. The page needs <see cref="BuiltInTemplate.Stylesheet"/>.</summary>
    public static string ToHtml<T, TView>(this CalendarView<T, TView> view)
        where TView : CalendarView<T, TView> => For(view).Render(view);

    /// <summary>Writes the view as an HTML fragment.</summary>
    public static void WriteHtml<T, TView>(this CalendarView<T, TView> view, TextWriter output)
        where TView : CalendarView<T, TView> => For(view).Render(view, output);

    /// <summary>Writes the view as an HTML fragment in UTF-8.</summary>
    public static void WriteHtml<T, TView>(this CalendarView<T, TView> view, IBufferWriter<byte> output)
        where TView : CalendarView<T, TView> => For(view).Render(view, output);

    /// <summary>The view as a whole page that needs no other file.</summary>
    /// <param name="view">The view.</param>
    /// <param name="heading">The page's title and heading; null for the view's title.</param>
    public static string ToHtmlPage<T, TView>(this CalendarView<T, TView> view, string? heading = null)
        where TView : CalendarView<T, TView> => Page.WithExtra("heading", heading).WithExtra("body", view.ToHtml()).Render(view);

    private static CalendarTemplate For<T, TView>(CalendarView<T, TView> view)
        where TView : CalendarView<T, TView> => view switch
        {
            MonthView<T> => Month,
            MonthsView<T> => Months,
            _ => Days,
        };
}
