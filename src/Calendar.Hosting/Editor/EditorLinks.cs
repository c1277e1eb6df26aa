using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Pages;
using Calendaring.Hosting.Requests;
using NodaTime.Text;

namespace Calendaring.Hosting.Editor;

/// <summary>The ways from a calendar's page into the editor.</summary>
/// <param name="NewEvent">The form of a new record; null if none can be made.</param>
/// <param name="Events">The list of its events, for scripts off; null if there is none.</param>
internal sealed record EditorLinks(string? NewEvent, string? Events)
{
    /// <param name="features">What the calendar allows.</param>
    /// <param name="address">Where it is shown.</param>
    /// <param name="view">Its page.</param>
    /// <param name="pageLink">The address of that page.</param>
    /// <param name="anchor">The day of a new record.</param>
    public static EditorLinks For(
        HostFeatures features,
        PageAddress address,
        CalendarView view,
        string pageLink,
        LocalDate anchor
    )
    {
        if (!features.HasEditor)
            return new EditorLinks(NewEvent: null, Events: null);

        var iso = LocalDatePattern.Iso;
        (string, string)[] page =
        [
            .. address.Query.Pairs.Where(pair => !FormAddress.IsOwn(pair.Name)),
            (FormAddress.Prefix + "page", pageLink),
            (FormAddress.Prefix + "first", iso.Format(view.FirstDate)),
            (FormAddress.Prefix + "last", iso.Format(view.LastDate)),
        ];
        var newQuery = QueryText.Of([.. page, (FormAddress.Prefix + "day", iso.Format(anchor))]);
        var listsEvents = features.OpensEvents && address.Root is not null;

        // With no endpoints, only the script can follow the link.
        var formPath = address.Root is null ? address.Path : $"{address.Root}/form";
        return new EditorLinks(
            features.CanCreate ? formPath + newQuery : null,
            listsEvents ? $"{address.Root}/form/events{QueryText.Of(page)}" : null
        );
    }
}
