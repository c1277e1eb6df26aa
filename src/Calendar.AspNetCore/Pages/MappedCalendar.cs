using Calendaring.AspNetCore.Markup;
using Calendaring.AspNetCore.Requests;

namespace Calendaring.AspNetCore.Pages;

/// <summary>
/// Renders a mapped calendar for a request. It keeps no state: the view is in the address.
/// </summary>
internal sealed class MappedCalendar<T>(string name, CalendarSetup<T> setup) : Mapped(name)
{
    /// <summary>The script sends the path of the page that it is on.</summary>
    private const string PageHeader = "Calendar-Page";

    /// <summary>The script sends this if the calendar is placed in someone else's page.</summary>
    private const string PlacedHeader = "Calendar-Placed";

    private readonly FrameRenderer<T> frames = new(setup);

    public override string? NonceOf(HttpContext http) => setup.Nonce?.Invoke(http);

    public override async Task<Rendered> RenderAsync(HttpContext http, string root, bool isPlaced)
    {
        var pagePath = (http.Request.PathBase + http.Request.Path).ToUriComponent();
        var prefix = PrefixOf(isPlaced);
        var frame = await frames.RenderAsync(http, prefix, pagePath);
        var host = Shell.Host(
            frame.View,
            Name,
            root,
            prefix,
            adjacent: setup.AdjacentDaysChangeMonth,
            tracks: setup.TracksSelectedDay,
            frame.Html
        );
        return frame with { Html = host };
    }

    /// <summary>Sends only the frame, which is what the script replaces.</summary>
    public async Task SendFragmentAsync(HttpContext http)
    {
        var headers = Parameters.FromHeaders(http.Request);
        var pagePath = headers.Text(PageHeader, LocalAddress.MaxLength) ?? Root(http);
        if (!LocalAddress.IsPath(pagePath))
            throw headers.Bad(PageHeader, "must be a path on this site");

        var prefix = PrefixOf(isPlaced: http.Request.Headers.ContainsKey(PlacedHeader));
        var frame = await frames.RenderAsync(http, prefix, pagePath);
        await Replies.SendHtmlAsync(http, frame.Html);
    }

    private string PrefixOf(bool isPlaced) => isPlaced ? Name + "." : "";
}
