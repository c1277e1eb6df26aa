using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.WebUtilities;

namespace Calendaring.Tests;

/// <summary>Edits that name the start and the end that were shown, and their undoing.</summary>
public sealed class PlaceTests : IAsyncLifetime, IDisposable
{
    private readonly Visitor visitor = new();
    private Site site;
    private Func<Job, bool> canEdit = _ => true;

    public async Task InitializeAsync() =>
        site = await Site.Start(
            (site, app) =>
                app.MapCalendar(
                    "/rooms",
                    new CalendarSetup<Job>
                    {
                        Source = request =>
                            Task.FromResult(site.Jobs.Values.Where(job => IsLoaded(job, request))),
                        Calendar = site.Setup().Calendar,
                        Save = site.Setup().Save,
                        CanEdit = (job, _) => canEdit(job),
                    }
                )
        );

    public async Task DisposeAsync() => await site.DisposeAsync();

    public void Dispose() => visitor.Dispose();

    [Fact]
    public async Task The_changed_record_must_be_one_that_may_be_edited_too()
    {
        canEdit = job => job.Room == "A";
        var reply = await Place(1, "to=2026-06-09T08:00&slot=B");
        Assert.Equal((403, "A"), ((int)reply["status"], site.Jobs[1].Room));
    }

    [Fact]
    public async Task So_must_a_record_that_is_split_off()
    {
        canEdit = job => job.Room == "B";
        var reply = await Place(3, "to=2026-06-05T14:00&slot=A&scope=one");
        Assert.Equal((403, 4), ((int)reply["status"], site.Jobs.Count));
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("")]
    public async Task A_slot_that_is_not_on_offer_is_refused(string slot)
    {
        var reply = await Place(1, $"to=2026-06-09T08:00&slot={slot}", culture: "de-DE");
        Assert.Equal(
            "Dieser Platz steht in diesem Kalender nicht zur Wahl.",
            (string)reply["detail"]
        );
        Assert.Equal("A", site.Jobs[1].Room);
    }

    [Fact]
    public async Task A_slot_that_only_another_day_of_the_page_has_is_on_offer()
    {
        site.Jobs[5] = new Job(5, "Far", At("06-25 08:00"), At("06-25 09:00"), "C");
        await Place(1, "to=2026-06-09T08:00&slot=C");
        Assert.Equal("C", site.Jobs[1].Room);
    }

    [Theory]
    [InlineData("to=2026-06-09T08:07&until=2026-06-09T09:37")]
    [InlineData("to=2026-03-29T02:30&until=2026-03-29T04:00")]
    public async Task Times_that_would_come_out_otherwise_than_shown_are_refused(string times)
    {
        var reply = await Place(1, times, culture: "fr-FR");
        Assert.Equal(CalendarText.French.EditCannotHold, (string)reply["detail"]);
        Assert.Equal(At("06-09 08:00"), site.Jobs[1].Start);
    }

    [Fact]
    public async Task A_series_takes_its_end_and_exceptions_into_the_strip_and_back()
    {
        site.Jobs[3] = site.Jobs[3] with
        {
            Rule = "FREQ=WEEKLY;UNTIL=20260626T140000",
            Skipped = [At("06-12 14:00")],
        };

        await Place(3, "to=2026-06-04&until=2026-06-04&scope=all");
        Assert.Equal("2026-06-04 2026-06-18 2026-06-25", StartsOfWash());

        await Place(3, "to=2026-06-04T16:00&until=2026-06-04T17:00&scope=all");
        Assert.Equal("2026-06-04T16:00 2026-06-18T16:00 2026-06-25T16:00", StartsOfWash());
    }

    [Theory]
    [InlineData("to=2026-06-30T09:00&until=2026-06-30T09:15&slot=A&scope=all")]
    [InlineData("to=2026-06-06&until=2026-06-06&scope=all")]
    public async Task Undoing_restores_a_series_exactly(string change)
    {
        var before = site.Jobs[3] with
        {
            Rule = "FREQ=MONTHLY;UNTIL=20261231",
            Skipped = [At("08-05 14:00")],
        };
        site.Jobs[3] = before;

        var saved = await Place(3, change);
        Assert.NotEqual(before.Start, site.Jobs[3].Start);
        await Undo((string)saved["ticket"]);

        Assert.Equal(before.Skipped, site.Jobs[3].Skipped);
        Assert.Equal(before, site.Jobs[3] with { Skipped = before.Skipped });
    }

    [Fact]
    public async Task Undoing_a_split_puts_the_new_record_back()
    {
        var before = StartsOfWash();
        var saved = await Place(3, "to=2026-06-06T09:00&scope=one");

        await Undo((string)saved["ticket"]);

        Assert.Equal(before, StartsOfWash());
    }

    [Fact]
    public async Task An_edit_cannot_be_undone_over_a_later_one_or_with_a_forged_ticket()
    {
        var ticket = (string)(await Place(1, "to=2026-06-09T09:00"))["ticket"];
        await Place(1, "to=2026-06-09T10:00");

        Assert.Equal(HttpStatusCode.Conflict, await Undo(ticket));
        Assert.Equal(HttpStatusCode.BadRequest, await Undo(ticket[..^8]));
        Assert.Equal(At("06-09 10:00"), site.Jobs[1].Start);
    }

    private static bool IsLoaded(Job job, CalendarRequest request) =>
        job.Rule is not null || (job.Start.Date >= request.First && job.Start.Date <= request.Last);

    private string StartsOfWash()
    {
        var washes = site.Jobs.Values.Where(job => job.Name == "Wash").ToCalendar();
        var starts = washes.Between(June(1), June(30)).Select(found => found.IsoStart.ToString());
        return Join(starts.Select(start => start.Replace(":00+00:00", "")));
    }

    private async Task<JsonNode> Place(int id, string change, string culture = "en-GB")
    {
        var fields = await FieldsFor(id);
        fields.Remove("by");
        foreach (
            var (name, value) in QueryHelpers.ParseQuery(
                $"action=place&first=2026-06-01&last=2026-06-30&{change}"
            )
        )
            fields[name] = value;

        var reply = await visitor.Post($"{site.Url}/rooms/edit?culture={culture}", fields);
        return JsonNode.Parse(await reply.Content.ReadAsStringAsync());
    }

    private async Task<HttpStatusCode> Undo(string ticket)
    {
        var fields = await FieldsFor(id: 1);
        fields["ticket"] = ticket;
        return (await visitor.Post($"{site.Url}/rooms/edit/undo", fields)).StatusCode;
    }

    private async Task<Dictionary<string, string>> FieldsFor(int id) =>
        Visitor.Move(await visitor.Open($"{site.Url}/rooms"), $"{id}", minutes: 0);
}
