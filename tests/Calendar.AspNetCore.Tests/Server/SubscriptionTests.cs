using System.Net;
using NodaTime.Testing;

namespace Calendaring.Tests;

public sealed class SubscriptionTests
{
    [Fact]
    public async Task A_subscriber_gets_the_feed_again_only_when_a_record_has_changed()
    {
        var clock = new FakeClock(Utc("06-09 08:00"), Duration.FromHours(1));
        await using var site = await Site.Start(
            (site, app) =>
                app.MapGet("/jobs.ics", () =>
                    site.Jobs.Values.ToCalendar().WithClock(clock).ToIcsResult()
                )
        );
        using var visitor = new Visitor();

        using var first = await visitor.GetAsync($"{site.Url}/jobs.ics");
        visitor.DefaultRequestHeaders.IfNoneMatch.Add(first.Headers.ETag);
        using var unchanged = await visitor.GetAsync($"{site.Url}/jobs.ics");
        site.Jobs[1] = site.Jobs[1] with { Name = "Press" };
        using var changed = await visitor.GetAsync($"{site.Url}/jobs.ics");

        Assert.Equal("text/calendar", first.Content.Headers.ContentType.MediaType);
        Assert.Equal(HttpStatusCode.NotModified, unchanged.StatusCode);
        Assert.Contains("SUMMARY:Press", await changed.Content.ReadAsStringAsync());
    }
}
