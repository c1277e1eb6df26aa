using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Markup;
using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Pages;

/// <summary>A page of a view, with all that the script needs to know of it.</summary>
/// <param name="View">The page.</param>
/// <param name="Calendar">The records that were loaded for it.</param>
/// <param name="Data">What its markup says.</param>
internal sealed record Frame<T>(CalendarView View, EventCalendar<T> Calendar, FrameData Data)
{
    public Content ToContent()
    {
        var markup = Shell.Frame(View, Data, Content.Gap);
        return Data is { Versions: { } versions, Editing: { } editing }
            ? Content.Fill(markup, versions, editing, Data.Body)
            : Content.Fill(markup, Data.Body);
    }

    /// <summary>The whole element: this frame, and what stays while the page does.</summary>
    public Content ToElement(HostFeatures features, PageAddress address) =>
        Content.Fill(Shell.Host(View, features, address, Content.Gap), ToContent());

    /// <summary>With its markup made now, so that later changes to the records do not show.</summary>
    public Frame<T> Settled() => this with { Data = Data with { Body = Data.Body.Text } };

    /// <summary>Whether the markup is the same, but for its stamp and the time of day.</summary>
    public bool LooksLike(Frame<T> other) =>
        Data.Links.SequenceEqual(other.Data.Links)
        && Data with { Stamp = other.Data.Stamp, Links = other.Data.Links } == other.Data;
}
