using Calendaring.AspNetCore.Requests;
using Calendaring.Hosting.Requests;

namespace Calendaring.AspNetCore.Pages;

/// <summary>
/// Where the script sends someone whose sign-in has expired. It is under the calendar's
/// authorization, which the page that the calendar is placed in need not be. So the application
/// signs them in first, and then this leads back to that page.
/// </summary>
internal static class SignInEndpoint
{
    public const string Route = "/calendar-sign-in";

    public static Task HandleAsync(HttpContext http)
    {
        var parameters = RequestParameters.QueryOf(http);
        var page = parameters.Required("page", LocalAddress.MaxLength);
        if (!LocalAddress.IsRedirect(page))
            throw parameters.Bad("page", "must be an address on this site");

        http.Response.Redirect(page);
        return Task.CompletedTask;
    }
}
