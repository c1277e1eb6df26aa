using Calendaring.Hosting.Markup;

namespace Calendaring.Hosting.Pages;

/// <summary>A page of a view, with all that the script needs to know of it.</summary>
/// <param name="View">The page.</param>
/// <param name="Calendar">The records that were loaded for it.</param>
/// <param name="Data">What its markup says.</param>
internal sealed record Frame<T>(CalendarView View, EventCalendar<T> Calendar, FrameData Data)
{
    public string ToHtml() => Shell.Frame(View, Data);

    /// <summary>Whether the markup is the same, but for its stamp and the time of day.</summary>
    public bool LooksLike(Frame<T> other) =>
        Data.Links.SequenceEqual(other.Data.Links)
        && Data with { Stamp = other.Data.Stamp, Links = other.Data.Links } == other.Data;
}
