namespace Calendaring.Tests.Blazor;

public sealed class InputRepeatTests(Browser browser) : BlazorTest(browser)
{
    private ILocator Saved => Page.Locator("#saved");

    private ILocator Words => Page.Locator("#rule .cal-rule");

    [Fact]
    public async Task A_pattern_becomes_a_rule_which_follows_the_start()
    {
        await OpenWithRule("");

        await Page.SelectOptionAsync("#rule select", new SelectOptionValue { Label = "Weekly" });
        await Button("Save").ClickAsync();
        await Expect(Saved).ToHaveTextAsync("Saved FREQ=WEEKLY;BYDAY=TU");

        await Page.GetByLabel("Start", new() { Exact = true }).FillAsync("2026-06-11");
        await Expect(Words).ToContainTextAsync("Thursday");
        await Button("Save").ClickAsync();
        await Expect(Saved).ToHaveTextAsync("Saved FREQ=WEEKLY;BYDAY=TH");
    }

    [Fact]
    public async Task A_rule_that_is_no_pattern_is_shown_in_words_and_stays()
    {
        await OpenWithRule("FREQ=DAILY;INTERVAL=3");

        await Page.GetByLabel("Start", new() { Exact = true }).FillAsync("2026-06-11");
        await Button("Save").ClickAsync();

        await Expect(Words).ToContainTextAsync("three days");
        await Expect(Saved).ToHaveTextAsync("Saved FREQ=DAILY;INTERVAL=3");
    }

    [Fact]
    public async Task A_start_after_the_rules_end_makes_the_form_invalid()
    {
        await OpenWithRule("FREQ=DAILY;UNTIL=20260620");

        await Page.GetByLabel("Start", new() { Exact = true }).FillAsync("2026-07-01");
        await Expect(Page.Locator(".validation-message")).ToBeVisibleAsync();
        await Button("Save").ClickAsync();

        await Expect(Saved).ToBeEmptyAsync();
    }

    [Fact]
    public async Task A_choice_takes_single_dates()
    {
        await OpenWithRule("");

        await Page.SelectOptionAsync("#choice select", new SelectOptionValue { Label = "Weekly" });
        await Expect(Page.Locator("#added")).ToHaveTextAsync("0");
        await Page.ClickAsync("#choice button[value='2026-06-12']");

        await Expect(Page.Locator("#added")).ToHaveTextAsync("1");
    }

    private async Task OpenWithRule(string rule)
    {
        await Open($"/blazor/repeat?rule={Uri.EscapeDataString(rule)}");
        await Expect(Page.Locator("calendar-repeat[data-live]")).ToHaveCountAsync(2);
    }
}
