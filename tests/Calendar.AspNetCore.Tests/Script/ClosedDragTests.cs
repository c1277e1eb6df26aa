namespace Calendaring.Tests;

public sealed class ClosedDragTests(Browser browser) : BoardTest(browser)
{
    private static readonly TimeGridOptions Daytime = new()
    {
        HourHeight = 60,
        FirstHour = 8,
        LastHour = 18,
    };

    private ILocator Warned => Page.Locator(".cal-ghost.cal-in-closed");

    [Fact]
    public async Task A_drag_over_a_closed_time_gives_the_reason_before_the_drop()
    {
        Site.Jobs.Clear();
        Site.Jobs[1] = JobAt("06-09 10:00 to 06-09 11:00");
        await Open("/hours");
        var label = Page.Locator(":popover-open", new() { HasText = "This time is" });

        await Drag(await Middle(Event(1)), await HourOf("06-09", 16.5f), drops: false);
        await Expect(Warned).ToBeVisibleAsync();
        await Expect(label).ToContainTextAsync("This time is outside the opening hours.");

        await HoldAt("06-10", 13.5f);
        await Expect(label).ToContainTextAsync("This time is closed: Crush.");
        Assert.Equal("06-09 10:00 to 06-09 11:00", StoredTimes);

        await HoldAt("06-10", 14.5f);
        await Expect(Warned).ToHaveCountAsync(0);
        await Expect(label).ToHaveCountAsync(0);

        await Page.Mouse.UpAsync();
        await AssertSaved("06-10 14:00 to 06-10 15:00");
    }

    protected override void MapMore(Site site, WebApplication app)
    {
        Job[] closures = [JobAt("06-10 13:00 to 06-10 14:00")];
        app.MapCalendar(
            "/hours",
            new CalendarSetup<Job>
            {
                Source = site.Setup().Source,
                Calendar = (jobs, _) =>
                    jobs.ToCalendar()
                        .InZone("Europe/Berlin")
                        .WithClock(ClockAt("06-09 08:00"))
                        .InCulture("en-GB")
                        .WithHours("09:00-16:00")
                        .WithClosures(closures.ToCalendar()),
                Save = site.Setup().Save,
                Views = { { "week", jobs => jobs.Week(jobs.Today, Daytime) } },
            }
        );
    }

    private async Task HoldAt(string date, float hour)
    {
        var (x, y) = await HourOf(date, hour);
        await Page.Mouse.MoveAsync(x, y);
    }
}
