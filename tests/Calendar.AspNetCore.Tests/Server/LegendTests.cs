namespace Calendaring.Tests;

public sealed class LegendTests
{
    [Fact]
    public async Task A_legend_placed_elsewhere_can_be_replaced()
    {
        var legend = CalendarTemplate.Parse("<i>Key for {{ title }}</i>");
        await using var site = await Site.Start(
            (site, app) =>
                app.MapCalendar(
                    "/own",
                    new CalendarSetup<Job>
                    {
                        Source = site.Setup().Source,
                        Calendar = site.Setup().Calendar,
                        Legend = legend.Render,
                    }
                )
        );

        using var client = new HttpClient();
        var page = await client.GetStringAsync($"{site.Url}/own");

        Assert.Contains("""class="cal-legend-source"><i>Key for June 2026</i></template>""", page);
    }
}
