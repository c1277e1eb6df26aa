using System.Text.Json.Nodes;

namespace Calendaring.Tests;

/// <summary>
/// Job 1 is in room A on 9 June from 8:00. In room B, job 2 is on Thursday 11 June from 12:00, and
/// job 3 on four Fridays from 5 June, at 14:00.
/// </summary>
public sealed class RefuseConflictsTests : IAsyncLifetime, IDisposable
{
    private const int Hour = 60;
    private const int Day = 24 * Hour;

    private readonly Visitor visitor = new();
    private Site site;

    public async Task InitializeAsync() =>
        site = await Site.Start(
            (site, app) =>
                app.MapCalendar(
                    "/strict",
                    new CalendarSetup<Job>
                    {
                        Source = site.Setup().Source,
                        Calendar = (jobs, http) =>
                            site.Setup().Calendar(jobs, http).WithHours("08:00-18:00"),
                        Save = site.Setup().Save,
                        RefuseConflicts = true,
                    }
                )
        );

    public async Task DisposeAsync() => await site.DisposeAsync();

    public void Dispose() => visitor.Dispose();

    [Theory]
    [InlineData("1", -Hour, "en-GB", "This time is outside the opening hours.")]
    [InlineData("2", Day + 2 * Hour, "fr-FR", "Ce créneau est déjà pris.")]
    public async Task An_edit_that_does_not_fit_is_refused_in_the_calendars_language(
        string id,
        int minutes,
        string culture,
        string reason
    )
    {
        var before = site.Jobs.Values.ToArray();

        Assert.Equal(reason, await Move(id, minutes, culture: culture));
        Assert.Equal(before, site.Jobs.Values);
    }

    [Fact]
    public async Task A_record_may_move_onto_its_own_old_time()
    {
        await Move("1", 30);

        Assert.Equal(At("06-09 08:30"), site.Jobs[1].Start);
    }

    [Fact]
    public async Task A_series_is_refused_for_an_occurrence_that_is_not_on_the_page()
    {
        site.Jobs[3] = site.Jobs[3] with { Rule = "FREQ=WEEKLY" };
        site.Jobs[5] = new Job(5, "Later", At("11-06 15:00"), At("11-06 16:00"), "B");

        Assert.Matches("^6 Nov.* 2026: This time is taken.$", await Move("3", Hour));
    }

    [Fact]
    public async Task An_occurrence_cannot_land_on_the_rest_of_its_series() =>
        Assert.Equal("This time is taken.", await Move("3", 7 * Day, scope: "one"));

    [Fact]
    public async Task Of_two_records_that_race_for_one_time_only_one_gets_it()
    {
        site.BeforeLoad = async _ => await Task.Yield();
        var page = await visitor.Open($"{site.Url}/strict");

        var replies = await Task.WhenAll(
            visitor.Post($"{site.Url}/strict/edit", Visitor.Move(page, "1", Day)),
            visitor.Post($"{site.Url}/strict/edit", Visitor.Move(page, "4", -Day - 7 * Hour))
        );

        Assert.Equal([200, 422], replies.Select(reply => (int)reply.StatusCode).Order());
    }

    private async Task<string> Move(
        string id,
        int minutes,
        string scope = "all",
        string culture = "en-GB"
    )
    {
        var fields = Visitor.Move(await visitor.Open($"{site.Url}/strict"), id, minutes);
        fields["scope"] = scope;
        var reply = await visitor.Post($"{site.Url}/strict/edit?culture={culture}", fields);
        return (string)JsonNode.Parse(await reply.Content.ReadAsStringAsync())["detail"];
    }
}
