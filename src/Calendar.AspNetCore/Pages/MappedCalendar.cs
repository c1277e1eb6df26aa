using Calendaring.AspNetCore.Setup;
using Calendaring.Hosting.Editing;
using Calendaring.Hosting.Pages;
using Calendaring.Hosting.Requests;
using static Calendaring.AspNetCore.Requests.RequestParameters;

namespace Calendaring.AspNetCore.Pages;

/// <summary>
/// Answers the requests of a mapped calendar. It keeps no state: the view is in the address.
/// </summary>
internal sealed class MappedCalendar<T>(string name, CalendarSetup<T> setup) : Mapped(name)
{
    /// <summary>The script sends the path of the page that it is on.</summary>
    private const string PageHeader = "Calendar-Page";

    /// <summary>The script sends this if the calendar is placed in someone else's page.</summary>
    private const string PlacedHeader = "Calendar-Placed";

    public Task<HttpHost<T>> HostOfAsync(HttpContext http) =>
        HttpHost<T>.StartAsync(Name, setup, http);

    public override async Task<Rendered> RenderAsync(HttpContext http, string root, bool isPlaced)
    {
        var pagePath = (http.Request.PathBase + http.Request.Path).ToUriComponent();
        var address = new PageAddress(root, pagePath, QueryOf(http), PrefixOf(isPlaced));
        return await new FrameRenderer<T>(await HostOfAsync(http)).RenderElementAsync(address);
    }

    public async Task<Reply> FragmentAsync(HttpContext http)
    {
        var root = Root(http);
        var headers = HeadersOf(http);
        var pagePath = headers.Text(PageHeader, LocalAddress.MaxLength) ?? root;
        if (!LocalAddress.IsPath(pagePath))
            throw headers.Bad(PageHeader, "must be a path on this site");

        var prefix = PrefixOf(isPlaced: http.Request.Headers.ContainsKey(PlacedHeader));
        var address = new PageAddress(root, pagePath, QueryOf(http), prefix);
        var frame = await new FrameRenderer<T>(await HostOfAsync(http)).RenderAsync(address);
        return Reply.OfHtml(frame.ToContent());
    }

    public async Task<Reply> DayAsync(HttpContext http) =>
        await new DayEndpoint<T>(await HostOfAsync(http)).AnswerAsync(QueryOf(http));

    public async Task<Reply> EditAsync(HttpContext http)
    {
        var form = await CheckedFormOfAsync(http, EditForm.MaxBytes);
        return await new EditEndpoint<T>(await HostOfAsync(http)).EditAsync(form);
    }

    public async Task<Reply> UndoAsync(HttpContext http)
    {
        var form = await CheckedFormOfAsync(http, EditEndpoint<T>.MaxTicketBytes);
        return await new EditEndpoint<T>(await HostOfAsync(http)).UndoAsync(form);
    }

    protected override string? NonceOf(HttpContext http) => setup.Nonce?.Invoke(http);

    private string PrefixOf(bool isPlaced) => isPlaced ? Name + "." : "";
}
