using Calendaring.AspNetCore.Pages;
using Calendaring.AspNetCore.Requests;
using Calendaring.AspNetCore.Setup;
using Calendaring.Hosting.Booking;
using Calendaring.Hosting.Editor;
using Calendaring.Hosting.Pages;
using Calendaring.Hosting.Requests;

namespace Calendaring.AspNetCore.Booking;

/// <summary>Answers the requests of a booking page.</summary>
internal sealed class MappedBooking<T>(string name, CalendarSetup<T> setup, BookingSetup booking)
    : Mapped(name)
{
    protected override string? Script => null;

    public override async Task<Rendered> RenderAsync(HttpContext http, string root, bool isPlaced)
    {
        var pagePath = (http.Request.PathBase + http.Request.Path).ToUriComponent();
        var endpoint = await EndpointOfAsync(http, root, pagePath);
        return await endpoint.RenderAsync(booking.Template ?? (view => view.ToHtml()));
    }

    public async Task SendFormAsync(HttpContext http)
    {
        var endpoint = await EndpointOfAsync(http, Root(http));
        await SendPageAsync(http, await endpoint.OpenFormAsync());
    }

    public async Task BookAsync(HttpContext http)
    {
        var form = await RequestParameters.CheckedFormOfAsync(http, PostedForms.MaxBytes);
        var endpoint = await EndpointOfAsync(http, Root(http));
        if (await endpoint.BookAsync(form) is FormOutcome.Open open)
            await SendPageAsync(http, open.Form, open.Status);
        else
            Replies.SeeOther(http, endpoint.ConfirmationLink());
    }

    protected override string? NonceOf(HttpContext http) => setup.Nonce?.Invoke(http);

    private async Task<BookingEndpoint<T>> EndpointOfAsync(
        HttpContext http,
        string root,
        string? pagePath = null
    )
    {
        var query = RequestParameters.QueryOf(http);
        var terms = new BookingTerms(booking.Minutes, OptionsFor(query), booking.Fields);
        var address = new PageAddress(
            root,
            pagePath ?? (root.Length > 0 ? root : "/"),
            query,
            Prefix: ""
        );
        return new BookingEndpoint<T>(
            await HttpHost<T>.StartAsync(Name, setup, http),
            terms,
            address
        );
    }

    private BookingOptions OptionsFor(Parameters query)
    {
        try
        {
            return booking.Options with { Zone = query.Text("zone") ?? booking.Options.Zone };
        }
        catch (ArgumentException)
        {
            throw query.Bad("zone", "must be an IANA or Windows time zone id");
        }
    }
}
