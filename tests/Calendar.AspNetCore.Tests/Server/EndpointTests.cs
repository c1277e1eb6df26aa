using System.IO.Compression;
using System.Net;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;

namespace Calendaring.Tests;

public sealed class EndpointTests : IDisposable
{
    private readonly Visitor visitor = new();

    public void Dispose() => visitor.Dispose();

    [Theory]
    [InlineData("?view=year", "view")]
    [InlineData("?date=2026-02-30", "date")]
    [InlineData("?date=9999-12-31", "date")]
    [InlineData("?date=2026-01-01&date=2026-01-02", "date")]
    [InlineData("/fragment?step=101", "step")]
    [InlineData("/fragment?month=Smarch", "month")]
    [InlineData("/fragment?month=13", "month")]
    [InlineData("/fragment?year=0", "year")]
    [InlineData("/day", "day")]
    public async Task A_bad_parameter_is_named(string query, string name)
    {
        await using var site = await Site.Start();
        await AssertBad(await visitor.GetAsync($"{site.Url}/jobs{query}"), name);
    }

    [Theory]
    [InlineData("__RequestVerificationToken", "forged", 1, "__RequestVerificationToken")]
    [InlineData("by", "soon", 1, "by")]
    [InlineData("start", "never", 1, "start")]
    [InlineData("action", "delete", 1, "action")]
    [InlineData("slot", "x", 600, "slot")]
    [InlineData("slot", "x", 20_000, "body")]
    public async Task A_bad_edit_is_named_and_saves_nothing(
        string field,
        string value,
        int times,
        string name
    )
    {
        await using var site = await Site.Start();
        var fields = Visitor.Move(await visitor.Open($"{site.Url}/jobs"), "1", 60);
        fields[field] = string.Concat(Enumerable.Repeat(value, times));
        await AssertBad(await visitor.Post($"{site.Url}/jobs/edit", fields), name);
        Assert.Equal(At("06-09 08:00"), site.Jobs[1].Start);
    }

    [Fact]
    public async Task An_edit_changes_only_times_and_cannot_be_replayed()
    {
        await using var site = await Site.Start();
        var (before, fields) = (
            site.Jobs[1],
            Visitor.Move(await visitor.Open($"{site.Url}/jobs"), "1", 60)
        );
        fields["Name"] = "Renamed";
        Assert.Equal(
            HttpStatusCode.OK,
            (await visitor.Post($"{site.Url}/jobs/edit", fields)).StatusCode
        );
        Assert.Equal(
            HttpStatusCode.Conflict,
            (await visitor.Post($"{site.Url}/jobs/edit", fields)).StatusCode
        );
        Assert.Equal(
            before with
            {
                Start = At("06-09 09:00"),
                End = At("06-09 10:30"),
            },
            site.Jobs[1]
        );
    }

    [Fact]
    public async Task Edits_need_a_handler_and_leave_to_change_the_record()
    {
        await using var site = await Site.Start();
        var fields = Visitor.Move(await visitor.Open($"{site.Url}/jobs"), "1", 60);
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await visitor.Post($"{site.Url}/plain/edit", fields)).StatusCode
        );

        await using var strict = await Site.Start(
            (site, app) =>
                app.MapCalendar(
                    "/strict",
                    new CalendarSetup<Job>
                    {
                        Source = site.Setup().Source,
                        Calendar = site.Setup().Calendar,
                        Save = site.Setup().Save,
                        CanEdit = (_, _) => false,
                    }
                )
        );
        fields = Visitor.Move(await visitor.Open($"{strict.Url}/jobs"), "1", 60);
        Assert.Equal(
            HttpStatusCode.Forbidden,
            (await visitor.Post($"{strict.Url}/strict/edit", fields)).StatusCode
        );
    }

    [Fact]
    public async Task A_member_that_cannot_be_written_is_not_named_to_the_visitor()
    {
        await using var site = await Site.Start(
            (_, app) =>
                app.MapCalendar(
                    "/drills",
                    new CalendarSetup<Drill>
                    {
                        Source = _ =>
                            Task.FromResult<IEnumerable<Drill>>([
                                new(1, At("06-09 08:00"), "FREQ=WEEKLY"),
                            ]),
                        Calendar = (drills, _) =>
                            drills.ToCalendar().WithClock(ClockAt("06-09 08:00")),
                        Save = _ => Task.FromResult(EditResult.Saved),
                    }
                )
        );
        var fields = Visitor.Move(await visitor.Open($"{site.Url}/drills"), "1", 60);
        fields["scope"] = "one";
        var reply = await visitor.Post($"{site.Url}/drills/edit", fields);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, reply.StatusCode);
        Assert.Contains("This event cannot be changed.", await reply.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Authorization_covers_the_whole_group()
    {
        await using var site = await Site.Start(
            (site, app) => app.MapCalendar("/staff", site.Setup()).RequireAuthorization()
        );
        foreach (var path in new[] { "", "/fragment", "/day?day=2026-06-09" })
            Assert.Equal(
                HttpStatusCode.Redirect,
                (await visitor.GetAsync($"{site.Url}/staff{path}")).StatusCode
            );
        Assert.Equal(
            HttpStatusCode.Redirect,
            (await visitor.Post($"{site.Url}/staff/edit", [])).StatusCode
        );
    }

    [Fact]
    public async Task The_source_gets_the_days_drawn_and_the_route_values()
    {
        await using var site = await Site.Start(
            (site, app) => app.MapCalendar("/teams/{team}", site.Setup())
        );
        string asked = null;
        site.BeforeLoad = request =>
            Task.FromResult(
                asked =
                    $"{request.Http.Request.RouteValues["team"]} {Iso(request.First)} {Iso(request.Last)}"
            );
        var page = await visitor.Open($"{site.Url}/base/teams/red?view=month&culture=fr-FR");
        Assert.Equal("red 2026-06-01 2026-07-05", asked);
        Assert.Equal(
            "/base/teams/red",
            page.QuerySelector("calendar-view").GetAttribute("data-root")
        );
        Assert.Equal(
            "/base/teams/red?culture=fr-FR&view=month&date=2026-07-01",
            page.QuerySelector(".clndr-next-button").GetAttribute("href")
        );
        Assert.Equal("juin 2026", page.Title);
    }

    [Theory]
    [InlineData("/twice", 2)]
    [InlineData("/mvc", 2)]
    [InlineData("/blazor", 1)]
    [InlineData("/result", 1)]
    public async Task Views_can_be_placed(string path, int count)
    {
        await using var site = await Site.Start(
            (site, app) =>
            {
                app.MapGet("/mvc", http =>
                    new ViewResult { ViewName = "/Views/Placed.cshtml" }.ExecuteResultAsync(
                        new(http, new(), new())
                    )
                );
                app.MapGet("/blazor", () => new RazorComponentResult<Views.PlacedInBlazor>());
                app.MapGet("/result", () =>
                    site.Jobs.Values.ToCalendar().Month(2026, 6).ToResult()
                );
            }
        );
        var page = await visitor.Open(site.Url + path);
        Assert.Equal(count, page.QuerySelectorAll(".cal").Length);
        Assert.Contains("Crush", page.QuerySelector(".cal").TextContent);
    }

    [Fact]
    public async Task The_script_is_at_most_20_kB_gzipped_at_first_load_and_none_is_inline()
    {
        await using var site = await Site.Start();
        var script = Assert.Single((await visitor.Open($"{site.Url}/jobs")).Scripts);
        Assert.Empty(script.Text);

        var text = await visitor.GetStringAsync(site.Url + script.Source);
        Assert.DoesNotMatch(@"\bimport\s*[{""*]", text);

        using var packed = new MemoryStream();
        await using (var zip = new GZipStream(packed, CompressionLevel.Optimal))
            await zip.WriteAsync(Encoding.UTF8.GetBytes(text));
        Assert.InRange(packed.ToArray().Length, 1, 20_000);
    }

    [Fact]
    public async Task The_script_has_a_source_map()
    {
        await using var site = await Site.Start();
        var script = (await visitor.Open($"{site.Url}/jobs")).Scripts.Single();

        var map = await visitor.GetStringAsync($"{site.Url}{script.Source}.map");

        Assert.Contains("export class CalendarView extends HTMLElement", map);
    }

    private static async Task AssertBad(HttpResponseMessage reply, string name)
    {
        Assert.Equal(StatusCodes.Status400BadRequest, (int)reply.StatusCode);
        Assert.Contains($"\"parameter\":\"{name}\"", await reply.Content.ReadAsStringAsync());
    }
}
