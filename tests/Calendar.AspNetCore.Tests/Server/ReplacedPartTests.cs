namespace Calendaring.Tests;

/// <summary>A built-in view with one part replaced, as MapCalendar serves it.</summary>
public sealed partial class ReplacedPartTests : IDisposable
{
    private const string Part = "Server/count.sbnhtml";

    private readonly Visitor visitor = new();

    public void Dispose() => visitor.Dispose();

    [Theory]
    [InlineData("?view=compiled")]
    [InlineData("?view=loaded")]
    [InlineData("/fragment?view=compiled")]
    [InlineData("/fragment?view=loaded")]
    public async Task The_part_is_served_inside_the_built_in_view(string address)
    {
        await using var site = await Site.Start(MapCounts);

        var page = await visitor.Open($"{site.Url}/counts{address}");

        var day = page.QuerySelector("[data-date='2026-06-09']");
        Assert.Equal("1 jobs", day.QuerySelector(".count").TextContent);
        Assert.Contains("Crush", day.QuerySelector("[data-event-id='1']").TextContent);
        Assert.Contains("June 2026", page.Body.TextContent);
    }

    [CompiledTemplate(BuiltInTemplate.Month)]
    [CompiledPart("day", Part)]
    private static partial string MonthOfCounts(MonthView<Job> view);

    private static void MapCounts(Site site, WebApplication app)
    {
        var loaded = CalendarTemplate
            .Load(BuiltInTemplate.Month)
            .WithPart("day", CalendarTemplate.Load(Part));
        var setup = site.Setup();
        setup.Views.Add("compiled", jobs => jobs.Month(), MonthOfCounts);
        setup.Views.Add("loaded", jobs => jobs.Month(), loaded.Render);
        app.MapCalendar("/counts", setup);
    }
}
