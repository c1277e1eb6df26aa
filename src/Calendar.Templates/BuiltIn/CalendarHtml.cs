using System.Buffers;
using Calendaring.Templates.BuiltIn;
using Calendaring.Templates.Output;

namespace Calendaring;

/// <summary>Renders views with the built-in templates.</summary>
public static class CalendarHtml
{
    /// <summary>
    /// The view as an HTML fragment. The page needs <see cref="BuiltInTemplate.Stylesheet"/>.
    /// </summary>
    public static string ToHtml<T, TView>(this CalendarView<T, TView> view)
        where TView : CalendarView<T, TView> =>
        BuiltInViews.Render(view, Destination.NewString, BuiltInViews.Html);

    /// <summary>The editor's form as an HTML fragment.</summary>
    public static string ToHtml(this EditorView view) => BuiltInViews.Editor(view);

    /// <summary>Writes the view as an HTML fragment.</summary>
    public static void WriteHtml<T, TView>(this CalendarView<T, TView> view, TextWriter output)
        where TView : CalendarView<T, TView> =>
        BuiltInViews.Render(view, Destination.Of(output), BuiltInViews.Html);

    /// <summary>Writes the view as an HTML fragment in UTF-8.</summary>
    public static void WriteHtml<T, TView>(
        this CalendarView<T, TView> view,
        IBufferWriter<byte> output
    )
        where TView : CalendarView<T, TView> =>
        BuiltInViews.Render(view, Destination.Of(output), BuiltInViews.Html);

    /// <summary>The view as a whole page that needs no other file.</summary>
    /// <param name="view">The view.</param>
    /// <param name="heading">The page's title and heading; null for the view's title.</param>
    public static string ToHtmlPage<T, TView>(
        this CalendarView<T, TView> view,
        string? heading = null
    )
        where TView : CalendarView<T, TView> =>
        BuiltInViews.Page(view, heading, BuiltInTemplate.Stylesheet, view.ToHtml());

    /// <summary>
    /// The legend by itself, to place anywhere. It lists only what is in view, and is empty if that
    /// is nothing.
    /// </summary>
    public static string ToLegendHtml(this CalendarView view) => BuiltInViews.Legend(view);

    /// <summary>The month's name by itself, long or short, to place anywhere.</summary>
    public static string ToMonthNameHtml<T, TView>(
        this MonthPage<T, TView> view,
        bool abbreviated = false
    )
        where TView : MonthPage<T, TView> =>
        abbreviated
            ? BuiltInViews.MonthName(view, view.ShortMonth, form: "short-month")
            : BuiltInViews.MonthName(view, view.Month, form: "month");

    /// <summary>
    /// The agenda as a fragment for an email: tables and inline styles, with no stylesheet or
    /// script.
    /// </summary>
    public static string ToEmailHtml<T>(this AgendaView<T> view) => BuiltInViews.AgendaEmail(view);

    /// <summary>The agenda as plain text.</summary>
    public static string ToText<T>(this AgendaView<T> view) => BuiltInViews.AgendaText(view);
}
