namespace Calendaring.Tests.Blazor;

public sealed class PlacedTests(Browser browser) : BlazorTest(browser)
{
    [Fact]
    public async Task A_placed_calendar_works_after_enhanced_navigation_back_and_forward()
    {
        await OpenBlank();

        await Follow("Placed");
        await AssertWorks(hour: 9);

        await Follow("Leave");
        await Expect(Page.Locator("calendar-view")).ToHaveCountAsync(0);
        await Page.GoBackAsync();
        await AssertWorks(hour: 10);

        await Follow("Again");
        await Expect(Message).ToBeEmptyAsync();
        await AssertWorks(hour: 11);
        Assert.True(await Page.EvaluateAsync<bool>("window.isSameDocument"));
    }

    [Fact]
    public async Task Back_and_forward_follow_its_pages()
    {
        await Open("/blazor/placed");
        await Page.ClickAsync(".clndr-next-button");
        await Expect(Day("06-15")).ToBeVisibleAsync();

        await Page.GoBackAsync();
        await Expect(Day("06-09")).ToBeVisibleAsync();
        await Page.GoForwardAsync();

        await Expect(Day("06-15")).ToBeVisibleAsync();
        await Expect(Page.Locator("calendar-view[data-live]")).ToBeVisibleAsync();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_streamed_calendar_works(bool isEnhanced)
    {
        if (isEnhanced)
        {
            await OpenBlank();
            await Follow("Streamed");
        }
        else
        {
            await Open("/blazor/streamed");
        }

        await AssertWorks(hour: 9);
    }

    [Fact]
    public async Task In_an_interactive_component_it_names_the_one_to_use()
    {
        await OpenBlank();

        await Follow("Misplaced");

        await Expect(Page.Locator("#mode")).ToHaveTextAsync("Server");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("InteractiveCalendar");
    }

    [Fact]
    public async Task An_interactive_calendar_works_after_enhanced_navigation()
    {
        await OpenBlank();

        await Follow("Bound");

        await AssertWorks(hour: 9);
    }

    private async Task OpenBlank()
    {
        await Open("/blazor/blank", ready: "main a");
        await Page.WaitForLoadStateAsync(LoadState.NetworkIdle);
        await Page.EvaluateAsync("window.isSameDocument = true");
    }

    private Task Follow(string link) =>
        Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).ClickAsync();

    /// <summary>Drags the first job an hour on, to the given one.</summary>
    private async Task AssertWorks(int hour)
    {
        await Expect(Page.Locator("[data-live] [data-event-id='1'][data-editable]"))
            .ToBeVisibleAsync();
        await Expect(Event(1)).ToHaveCSSAsync("position", "absolute");
        await DragAnHourOn(1);
        await Expect(Event(1)).ToContainTextAsync($"{hour:00}:00");
        await Expect(Message.Locator(".cal-undo")).ToBeVisibleAsync();
        Assert.Equal(hour, Stored.Start.Hour);
    }
}
