using Microsoft.AspNetCore.Http;

namespace Calendaring.Tests.Editor;

public sealed class DialogTests(Browser browser) : PageTest(browser)
{
    private readonly Shelf<Lesson> lessons = Shelf.OfLessons();

    private ILocator Dialog => Page.Locator("dialog[open]");

    [Fact]
    public async Task A_selected_range_becomes_a_series_with_a_day_taken_out()
    {
        await Open("/lessons");
        Assert.False(await Page.EvaluateAsync<bool>("!!customElements.get('calendar-repeat')"));
        var hours = await Day("06-10").Locator("[data-minutes]").BoundingBoxAsync();

        await Drag((hours.X + 20, hours.Y + 125), (hours.X + 20, hours.Y + 175));
        await Expect(Field("Pupil")).ToBeFocusedAsync();
        await Button("Save").ClickAsync();
        await Expect(Field("Pupil")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(Field("Pupil")).ToBeFocusedAsync();

        await Field("Pupil").FillAsync("Ada");
        await Field("Room").SelectOptionAsync("Hall");
        await Field("Start").FillAsync("2026-06-11");
        await Dialog.Locator("[name='repeat.pattern']").SelectOptionAsync("weekly");
        await Expect(Dialog.Locator(".cal-rule")).ToHaveTextAsync("Every week on Thursday");
        await Browser.AssertAccessible(Page);
        await Dialog.Locator("[data-date='2026-06-18']").ClickAsync();
        await Button("Save").ClickAsync();

        await Expect(Event(100)).ToBeFocusedAsync();
        await Expect(Dialog).ToHaveCountAsync(0);
        Assert.Equal("11 10:00, 25 10:00", lessons.Starts);
    }

    [Fact]
    public async Task The_weekday_follows_the_start_when_the_pattern_is_chosen_before_the_reply()
    {
        lessons.Items.Add(Lesson.From("06-10 10:00"));
        await Open("/lessons");
        await Event(1).PressAsync("Enter");
        await Expect(Dialog.Locator("calendar-repeat[data-live]")).ToBeAttachedAsync();
        var held = new TaskCompletionSource<IRoute>();
        await Page.RouteAsync("**/*", route => held.SetResult(route), new() { Times = 1 });

        await Field("Start").FillAsync("2026-06-11");
        var firstPost = await held.Task;
        await Dialog.Locator("[name='repeat.pattern']").SelectOptionAsync("weekly");
        await firstPost.ContinueAsync();

        await Expect(Dialog.Locator(".cal-rule")).ToHaveTextAsync("Every week on Thursday");
    }

    [Fact]
    public async Task The_keyboard_opens_cancels_and_deletes()
    {
        lessons.Items.Add(Lesson.From("06-10 10:00"));
        await Open("/lessons");

        await Event(1).PressAsync("Enter");
        await Field("Pupil").PressAsync("Escape");
        await Expect(Event(1)).ToBeFocusedAsync();

        await Event(1).PressAsync("Enter");
        await Button("Delete").PressAsync("Enter");
        await Expect(Dialog.GetByRole(AriaRole.Alert)).ToBeFocusedAsync();
        await Button("Delete").PressAsync("Enter");

        await Expect(Message).ToHaveTextAsync("Deleted: Ada");
        await Expect(Event(1)).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task An_outage_and_a_new_frame_leave_the_form_as_it_was_typed()
    {
        lessons.Items.Add(Lesson.From("06-10 10:00"));
        await Open("/lessons");
        await Page.SetViewportSizeAsync(360, 640);
        await Event(1).ClickAsync();
        await Field("Pupil").FillAsync("Bea");

        await Call("refresh()");
        await Expect(Field("Pupil")).ToBeFocusedAsync();
        await Page.Context.SetOfflineAsync(true);
        await Button("Save").ClickAsync();
        await Expect(Dialog.GetByRole(AriaRole.Alert))
            .ToHaveTextAsync(CalendarText.English.NoConnection);
        Assert.True(await Dialog.EvaluateAsync<bool>("box => box.scrollWidth <= box.clientWidth"));

        await Page.Context.SetOfflineAsync(false);
        await Button("Save").ClickAsync();
        await Expect(Event(1)).ToContainTextAsync("Bea");
    }

    [Fact]
    public async Task A_listener_can_keep_the_form_from_opening()
    {
        lessons.Items.Add(Lesson.From("06-10 10:00"));
        await Open("/lessons");
        await Page.EvaluateAsync(
            "addEventListener('calendar:eventclick', click => click.preventDefault())"
        );

        await Event(1).ClickAsync();
        await Page.GetByText("New event").ClickAsync();

        await Expect(Field("Start time")).ToHaveValueAsync("11:00");
    }

    [Fact]
    public async Task With_scripts_off_links_lead_to_each_form_and_back()
    {
        lessons.Items.Add(Lesson.From("06-17 10:00"));
        await Open("/lessons?date=2026-06-17", scripts: false);

        await Page.Locator("noscript a").ClickAsync();
        await Page.GetByText("Ada").ClickAsync();
        await Page.GetByLabel("Pupil").FillAsync("Bea");
        await Page.Locator("[name='repeat.pattern']").SelectOptionAsync("weekly");
        await Page.GetByLabel("Fri", new() { Exact = true }).CheckAsync();
        await Page.GetByLabel("Pupil").PressAsync("Enter");

        await Expect(Day("06-19")).ToContainTextAsync("Bea");
    }

    [Fact]
    public async Task A_picker_in_ones_own_form_follows_its_start_field_and_is_posted_with_it()
    {
        await Open("/own");
        var words = Page.Locator(".cal-rule");

        await Page.Locator("[name='repeat.pattern']").SelectOptionAsync("monthly-day");
        await Expect(words).ToContainTextAsync("second Wednesday");
        await Page.GetByLabel("Begins").FillAsync("2026-06-18T09:00");
        await Expect(words).ToContainTextAsync("third Thursday");
        await Page.GetByLabel("Ends on").FillAsync("2026-07-31");
        await Page.Locator("[data-date='2026-06-20']").ClickAsync();
        await Page.GetByText("Send").ClickAsync();

        await Expect(Page.Locator("body")).ToHaveTextAsync("06-18 06-20 07-16");
    }

    protected override void MapMore(Site site, WebApplication app)
    {
        app.MapCalendar("/lessons", lessons.Setup);
        app.MapRepeatPicker("/rule", new() { StartField = "begins" });
        app.MapGet("/own", OwnForm);
        app.MapPost("/own", (RepeatForm form) =>
            string.Join(' ', form.Choice.Dates.Select(date => $"{date:MM-dd}"))
        );
    }

    private static async Task OwnForm(HttpContext http)
    {
        http.Response.ContentType = "text/html; charset=utf-8";
        await http.Response.WriteAsync(
            $"""
            <!DOCTYPE html><form method="post">
            <label>Begins <input type="datetime-local" name="begins" value="2026-06-10T09:00"></label>
            {await http.RenderCalendarAsync("rule")}<button>Send</button></form>
            """
        );
    }

    private ILocator Field(string label) => Dialog.GetByLabel(label, new() { Exact = true });

    private ILocator Button(string name) =>
        Dialog.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });
}
