namespace Calendaring.AspNetCore.Markup;

/// <summary>The markup that puts a calendar on a page.</summary>
internal static partial class PageShell
{
    [CompiledTemplate("Markup/page.sbnhtml")]
    public static partial string Page(CalendarView view, PageAssets assets, string body);

    [CompiledTemplate("Markup/placed.sbnhtml")]
    public static partial string Placed(CalendarView view, PageAssets assets, string body);

    [CompiledTemplate("Markup/picker.sbnhtml")]
    public static partial string RepeatPicker(CalendarView view, string root, string form);
}
