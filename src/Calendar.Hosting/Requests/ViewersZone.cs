using Calendaring.Time;

namespace Calendaring.Hosting.Requests;

/// <summary>The zone that the script names in a request.</summary>
internal static class ViewersZone
{
    private const string Header = "Calendar-Zone";

    /// <summary>
    /// Null for none, and for one that is newer than our database. The frame then says that it is
    /// in the calendar's own zone, and the script goes by that.
    /// </summary>
    public static DateTimeZone? From(Parameters headers) =>
        headers.Text(Header) is { Length: > 0 } id ? Zones.Find(id) : null;
}
