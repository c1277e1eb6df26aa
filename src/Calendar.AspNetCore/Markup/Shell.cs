namespace Calendaring.AspNetCore.Markup;

/// <summary>The markup around a view that the script works with.</summary>
internal static partial class Shell
{
    [CompiledTemplate("Markup/page.sbnhtml")]
    public static partial string Page(CalendarView view, string assets, string? nonce, string body);

    [CompiledTemplate("Markup/placed.sbnhtml")]
    public static partial string Placed(
        CalendarView view,
        string assets,
        string? nonce,
        string body
    );

    /// <summary>What stays while the page does.</summary>
    [CompiledTemplate("Markup/host.sbnhtml")]
    public static partial string Host(
        CalendarView view,
        string name,
        string root,
        string prefix,
        bool adjacent,
        bool tracks,
        string frame
    );

    /// <summary>What each navigation replaces.</summary>
    [CompiledTemplate("Markup/frame.sbnhtml")]
    public static partial string Frame(CalendarView view, FrameData frame);

    [CompiledTemplate("Markup/picker.sbnhtml")]
    public static partial string RepeatPicker(CalendarView view, string root, string form);
}
