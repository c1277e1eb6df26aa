namespace Calendaring.Tests;

/// <summary>What is in sight when a view opens, and how people get elsewhere.</summary>
public sealed class OpeningTests(Browser browser) : BoardTest(browser)
{
    private static readonly Job Morning = JobAt("06-09 10:00 to 06-09 11:00");

    [Theory]
    [InlineData("view=week&today=06-13")]
    [InlineData("view=week&today=06-13&culture=he-IL")]
    [InlineData("view=plan&today=06-13")]
    public async Task A_phone_opens_on_now_and_today_comes_back_to_it(string query)
    {
        await OpenWith(Morning, query);
        await Page.SetViewportSizeAsync(360, 700);
        await Page.ReloadAsync();
        var now = Page.Locator(".cal-now").First;
        await Expect(now).ToBeInViewportAsync();

        await Call("forward()");
        await Page.EvaluateAsync("document.querySelector('.cal-scroll').scrollTo(0, 2000)");
        await Call("today()");

        await Expect(now).ToBeInViewportAsync();
    }

    [Theory]
    [InlineData("view=week")]
    [InlineData("view=week&culture=he-IL")]
    public async Task A_phone_keeps_the_link_of_the_current_view_in_sight(string query)
    {
        await OpenWith(Morning, query);
        await Page.SetViewportSizeAsync(360, 700);
        var current = Page.Locator(".cal-view-link[aria-current]");

        await Call("setView('night-lines')");
        await Expect(current).ToBeInViewportAsync(new() { Ratio = 0.9f });

        await Page.ReloadAsync();
        await Expect(current).ToBeInViewportAsync(new() { Ratio = 0.9f });
    }

    [Fact]
    public async Task The_title_opens_a_date_picker_that_turns_the_page()
    {
        await OpenWith(Morning, "view=month");
        var field = Page.Locator(".cal-date-field");

        await Heading.GetByRole(AriaRole.Button).ClickAsync();
        await Expect(field).ToHaveValueAsync("2026-06-09");
        await field.FillAsync("2027-02-03", new() { Force = true });

        await Expect(Heading).ToHaveTextAsync("February 2027");
    }

    [Fact]
    public async Task The_date_picker_offers_only_the_allowed_dates()
    {
        await OpenWith(Morning, "view=month&ends=1");
        var field = Page.Locator(".cal-date-field");

        await Heading.GetByRole(AriaRole.Button).ClickAsync();

        await Expect(field).ToHaveAttributeAsync("min", "");
        await Expect(field).ToHaveAttributeAsync("max", "2026-06-30");
    }

    [Theory]
    [InlineData("rooms")]
    [InlineData("by-room")]
    [InlineData("night-lines")]
    public async Task Shared_headings_are_accessible(string view)
    {
        await OpenWith(Morning, $"view={view}");

        await Expect(Page.Locator(".cal-scroll").GetByText("Winery", new() { Exact = true }).First)
            .ToBeVisibleAsync();
        await Browser.AssertAccessible(Page);
    }

    [Fact]
    public async Task A_drag_past_midnight_saves_the_next_date()
    {
        await OpenWith(JobAt("06-09 22:00 to 06-09 23:00"), "view=nights");
        await ScrollTo(2000);

        await Drag(await HourOf("06-09", 22.5f), await HourOf("06-09", 25.5f));

        await AssertSaved("06-10 01:00 to 06-10 02:00");
        await Expect(Day("06-09").Locator(".cal-card")).ToHaveCountAsync(1);
    }
}
