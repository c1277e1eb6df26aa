using System.Globalization;
using System.Net;

namespace Calendaring.Tests;

public sealed class RaceTests
{
    /// <summary>
    /// On the PostgreSQL database in CALENDAR_POSTGRES, as in CI; else on one SQLite file.
    /// </summary>
    [Fact]
    public async Task Of_200_racing_edits_on_two_instances_each_is_saved_or_refused_and_none_is_lost()
    {
        var (setting, value) = Environment.GetEnvironmentVariable("CALENDAR_POSTGRES")
            is { Length: > 0 } postgres
            ? ("--ConnectionStrings:Harvest", postgres)
            : ("--Database", SampleProcess.NewFile());
        using var one = await SampleProcess.Start("Harvest", [setting, value]);
        using var visitor = new Visitor();
        var id = (await visitor.Open(one.Url))
            .QuerySelectorAll(".cal-card")
            .First(card => card.TextContent.Contains("Tons"))
            .GetAttribute("data-event-id");
        using var two = await SampleProcess.Start("Harvest", [setting, value]);

        var date = StartOf(Visitor.Move(await visitor.Open(one.Url), id, 0));
        async Task<Dictionary<string, string>> Read(string url) =>
            Visitor.Move(
                await visitor.Open($"{url}/loads?view=day&date={date:yyyy-MM-dd}"),
                id,
                15
            );
        static DateTime StartOf(Dictionary<string, string> fields) =>
            DateTimeOffset.Parse(fields["start"], CultureInfo.InvariantCulture).DateTime;

        var statuses = new List<HttpStatusCode>();
        for (var round = 0; round < 20; round++)
        {
            var fields = await Read(round % 2 == 0 ? one.Url : two.Url);
            var replies = await Task.WhenAll(
                Enumerable
                    .Range(0, 10)
                    .Select(i => visitor.Post($"{(i % 2 == 0 ? one : two).Url}/loads/edit", fields))
            );
            statuses.AddRange(replies.Select(reply => reply.StatusCode));
        }

        Assert.Equal(
            (20, 180),
            (
                statuses.Count(status => status == HttpStatusCode.OK),
                statuses.Count(status => status == HttpStatusCode.Conflict)
            )
        );
        Assert.Equal(date.AddMinutes(20 * 15), StartOf(await Read(two.Url)));
    }
}
