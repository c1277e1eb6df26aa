using Calendaring.Hosting.Editor;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Pages;

namespace Calendaring.Hosting.Markup;

/// <summary>The markup around a view that the script works with.</summary>
internal static partial class Shell
{
    /// <summary>What stays while the page does.</summary>
    [CompiledTemplate("Markup/host.sbnhtml")]
    public static partial string Host(
        CalendarView view,
        HostFeatures features,
        PageAddress address,
        string frame
    );

    /// <summary>What each navigation replaces.</summary>
    [CompiledTemplate("Markup/frame.sbnhtml")]
    public static partial string Frame(CalendarView view, FrameData frame, string gap);

    /// <summary>The element around a repeat picker that stands in a form.</summary>
    [CompiledTemplate("Markup/repeat.sbnhtml")]
    public static partial string Repeat(CalendarView view, string? address, string fields);

    /// <summary>A booking view, under the confirmation of a booking if there is one.</summary>
    [CompiledTemplate("Markup/booking.sbnhtml")]
    public static partial string Booking(CalendarView view, string? booked, string body);

    /// <summary>Links to the forms of events, for a browser with no script.</summary>
    [CompiledTemplate("Markup/events.sbnhtml")]
    public static partial string Events(
        CalendarView view,
        IReadOnlyList<EventLink> links,
        string back
    );
}
