using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring.Tests;

/// <summary>A calendar among the other parts of an application.</summary>
public sealed class HostingTests : IDisposable
{
    private readonly Visitor visitor = new();

    public void Dispose() => visitor.Dispose();

    [Fact]
    public async Task Two_placed_calendars_never_load_at_once()
    {
        await using var site = await Site.Start(
            (_, app) => app.MapGet("/two", () => new RazorComponentResult<Views.TwoInBlazor>())
        );
        var steps = new List<string>();
        site.BeforeLoad = async _ =>
        {
            steps.Add("start");
            await Task.Yield();
            steps.Add("end");
        };

        var page = await visitor.Open($"{site.Url}/two");

        Assert.Equal(2, page.QuerySelectorAll("calendar-view").Length);
        Assert.Equal("start end start end", Join(steps));
    }

    [Fact]
    public async Task Route_values_are_the_same_at_first_and_after_paging()
    {
        await using var site = await Site.Start(
            (site, app) =>
            {
                app.MapCalendar("/clinics/{clinic}/{ward}/visits/{floor=ground}", site.Setup());
                app.MapGet("/pages/{ward}/{tab}", async http =>
                {
                    var calendar = await http.RenderCalendarAsync(
                        "clinicsclinicwardvisitsfloorground",
                        new() { ["clinic"] = 7, ["floor"] = "top" }
                    );
                    await http.Response.WriteAsync(calendar.Value);
                });
            }
        );
        var seen = new List<KeyValuePair<string, object>[]>();
        site.BeforeLoad = request =>
        {
            seen.Add([.. request.Http.Request.RouteValues.OrderBy(pair => pair.Key)]);
            return Task.CompletedTask;
        };

        var page = await visitor.Open($"{site.Url}/base/pages/East%20wing/notes");
        await visitor.GetStringAsync(
            $"{site.Url}{page.QuerySelector("calendar-view").GetAttribute("data-root")}/fragment"
        );

        Assert.Equal("[clinic, 7] [floor, top] [ward, East wing]", Join(seen[0]));
        Assert.Equal(seen[1], seen[0]);
    }

    [Fact]
    public async Task Settings_are_loaded_once_for_a_request()
    {
        var loads = 0;
        await using var site = await Site.Start(
            (site, app) =>
                app.MapCalendar(
                    "/tenant",
                    new CalendarSetup<Job>
                    {
                        Source = site.Setup().Source,
                        Calendar = site.Setup().Calendar,
                        LoadSettings = async _ =>
                        {
                            await Task.Yield();
                            loads++;
                            return calendar => calendar.InCulture("fr-FR");
                        },
                    }
                )
        );

        var page = await visitor.Open($"{site.Url}/tenant");

        Assert.Equal(("juin 2026", 1), (page.Title, loads));
    }

    [Fact]
    public async Task Edits_work_behind_an_output_cache()
    {
        await using var site = await Site.Start(
            (site, app) =>
            {
                app.UseOutputCache();
                app.MapCalendar("/cached", site.Setup()).CacheOutput();
            }
        );

        for (var edit = 0; edit < 3; edit++)
        {
            var fields = Visitor.Move(await visitor.Open($"{site.Url}/cached"), "1", minutes: 15);
            (await visitor.Post($"{site.Url}/cached/edit", fields)).EnsureSuccessStatusCode();
        }

        Assert.Equal(At("06-09 08:45"), site.Jobs[1].Start);
    }

    [Theory]
    [InlineData("/rota?jobs.view=week", HttpStatusCode.Redirect)]
    [InlineData("//example.org", HttpStatusCode.BadRequest)]
    [InlineData("/\t/example.org", HttpStatusCode.BadRequest)]
    [InlineData("https://example.org", HttpStatusCode.BadRequest)]
    public async Task Signing_in_leads_back_only_to_this_site(string page, HttpStatusCode expected)
    {
        await using var site = await Site.Start();
        var reply = await visitor.GetAsync(
            $"{site.Url}/jobs/calendar-sign-in?page={Uri.EscapeDataString(page)}"
        );
        Assert.Equal(expected, reply.StatusCode);
    }
}
