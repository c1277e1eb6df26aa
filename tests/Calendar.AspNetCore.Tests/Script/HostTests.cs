using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;

namespace Calendaring.Tests;

/// <summary>
/// The script in applications with a sign-in, or with a strict content security policy.
/// </summary>
public sealed class HostTests(Browser browser) : PageTest(browser)
{
    private const string Nonce = "r4nd0m";

    private const string StrictPolicy =
        $"default-src 'none'; connect-src 'self'; script-src 'nonce-{Nonce}'; "
        + $"style-src 'nonce-{Nonce}'; "
        + "require-trusted-types-for 'script'; trusted-types calendar";

    [Fact]
    public async Task An_expired_sign_in_says_so_and_leads_back_to_the_page()
    {
        await Open("/staff?view=month");
        await Page.Context.ClearCookiesAsync(new() { Name = ".AspNetCore.Cookies" });

        await Event(1).FocusAsync();
        await Press("Space", "ArrowRight", "Enter");

        await Expect(Message).ToContainTextAsync("Your session has ended.");
        Assert.Equal(At("06-09 08:00"), Site.Jobs[1].Start);

        await Page.RunAndWaitForResponseAsync(
            () => Message.GetByRole(AriaRole.Link, new() { Name = "Sign in" }).ClickAsync(),
            "**/staff?view=month"
        );
        await Expect(Page.Locator("[data-live] .cal-grid")).ToBeVisibleAsync();
        Assert.Contains(await Page.Context.CookiesAsync(), cookie =>
            cookie.Name == ".AspNetCore.Cookies"
        );
    }

    [Fact]
    public async Task A_stale_token_is_renewed_and_the_edit_can_be_made_again()
    {
        await Open();
        await Page.Context.ClearCookiesAsync();

        await Event(1).FocusAsync();
        await Press("Space", "ArrowDown", "Enter");
        await Expect(Message).ToContainTextAsync("out of date");
        await Press("Space", "ArrowDown", "Enter");

        Assert.StartsWith("2026-06-09T08:15", await Heard("moved", "e.start"));
    }

    [Fact]
    public async Task A_calendar_works_with_nonces_and_trusted_types()
    {
        await Open("/strict");
        Assert.Equal(89, (await Event(1).BoundingBoxAsync()).Height, tolerance: 1);

        var from = await Middle(Event(1));
        await Drag(from, (from.X, from.Y + 60));

        await Expect(Message).ToContainTextAsync("09:00");
        Assert.Equal(from.Y + 60, (await Middle(Event(1))).Y, tolerance: 1);
    }

    [Fact]
    public async Task So_does_the_picker()
    {
        await Open("/strict-picker");
        await Page.SelectOptionAsync("select", "weekly");
        await Expect(Page.Locator(".event-repeat[data-date='2026-06-16']")).ToBeVisibleAsync();
    }

    protected override void MapMore(Site site, WebApplication app)
    {
        app.MapCalendar("/staff", site.Setup()).RequireAuthorization();
        app.MapGet("/Account/Login", SignInAtOnce);

        app.Use(AddStrictPolicy);
        app.MapCalendar(
            "/strict",
            new CalendarSetup<Job>
            {
                Source = site.Setup().Source,
                Calendar = site.Setup().Calendar,
                Save = site.Setup().Save,
                Nonce = _ => Nonce,
                Views = { { "week", jobs => jobs.Week(jobs.Today, new() { HourHeight = 60 }) } },
            }
        );
        app.MapRepeatPicker(
            "/strict-picker",
            new RepeatPickerSetup
            {
                Load = _ => Task.FromResult(site.Choice),
                Save = (_, _) => Task.FromResult(Results.Ok()),
                Nonce = _ => Nonce,
            }
        );
    }

    /// <summary>
    /// Signs in whoever comes by a link. A script's request gets the form, as it would.
    /// </summary>
    private static async Task<IResult> SignInAtOnce(HttpContext http, string returnUrl)
    {
        if (http.Request.Headers["Sec-Fetch-Mode"] != "navigate")
            return Results.Content("<h1>Who are you?</h1>", "text/html");

        var identity = new ClaimsIdentity([new Claim(ClaimTypes.Name, "planner")], "Cookies");
        await http.SignInAsync(new ClaimsPrincipal(identity));
        return Results.LocalRedirect(returnUrl);
    }

    private static Task AddStrictPolicy(HttpContext http, RequestDelegate next)
    {
        if (http.Request.Path.Value.StartsWith("/strict", StringComparison.Ordinal))
            http.Response.Headers.ContentSecurityPolicy = StrictPolicy;
        return next(http);
    }
}
