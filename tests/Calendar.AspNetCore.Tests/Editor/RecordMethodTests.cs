namespace Calendaring.Tests.Editor;

/// <summary>What a page's own code can do to a mapped calendar.</summary>
public sealed class RecordMethodTests(Browser browser) : PageTest(browser)
{
    private const string Ada =
        "{ start: '2026-06-10T09:00', end: '2026-06-10T10:00', slot: 'Hall', item: { pupil: 'Ada', fee: 1.125, isPaid: true } }";

    private readonly Shelf<Lesson> lessons = Shelf.OfLessons();

    [Theory]
    [InlineData("en-GB")]
    [InlineData("de-DE")]
    [InlineData("ar-EG")]
    public async Task Added_events_are_stored_and_drawn(string culture)
    {
        await Open($"/lessons?culture={culture}");

        Assert.Null(
            await ErrorOf(
                $"addEvents([{Ada}, {{ start: '2026-07-20', item: {{ Pupil: 'Bo', isPaid: false }} }}])"
            )
        );

        await Expect(Event(100)).ToContainTextAsync("Ada");
        Assert.Equal(
            [("Ada", "Hall", 1.125m, true, false), ("Bo", null, null, false, true)],
            lessons.Items.Select(lesson =>
                (lesson.Pupil, lesson.Room, lesson.Fee, lesson.IsPaid, lesson.AllDay)
            )
        );
    }

    [Fact]
    public async Task A_number_keeps_its_value_after_the_query_changes_the_culture()
    {
        await Open("/lessons?culture=en-GB");
        Assert.Null(await ErrorOf("setQuery({ culture: 'de-DE' })"));

        Assert.Null(await ErrorOf($"addEvents([{Ada}])"));

        Assert.Equal(1.125m, lessons.Items.Single().Fee);
    }

    [Theory]
    [InlineData("{ start: '2026-06-11T09:00' }", "Pupil: ")]
    [InlineData("{ start: '2026-06-11T09:00', item: { pupil: 'Bo', owner: 'me' } }", "item.owner")]
    [InlineData("{ start: '2026-06-11T09:00', title: 'Bo' }", "'title'")]
    [InlineData("{ start: 'soon', item: { pupil: 'Bo' } }", "form.start")]
    public async Task A_bad_event_says_why_and_those_before_it_stay(string bad, string reason)
    {
        await Open("/lessons");

        Assert.Contains(reason, await ErrorOf($"addEvents([{Ada}, {bad}, {Ada}])"));

        Assert.Equal("10 09:00", lessons.Starts);
        await Expect(Event(100)).ToBeVisibleAsync();
    }

    [Fact]
    public async Task One_event_of_a_series_is_removed_unless_a_scope_says_more()
    {
        lessons.Items.Add(Lesson.From("06-10 10:00", "FREQ=DAILY;COUNT=3"));
        await Open("/lessons");

        Assert.Null(await ErrorOf("removeEvents(await view.eventsOn('2026-06-11'))"));
        Assert.Equal("10 10:00, 12 10:00", lessons.Starts);
        await Expect(Page.Locator("[data-event-id]")).ToHaveCountAsync(2);

        Assert.Null(
            await ErrorOf(
                "removeEvents([{ ...(await view.eventsOn('2026-06-12'))[0], scope: 'all' }])"
            )
        );
        Assert.Empty(lessons.Items);
    }

    [Fact]
    public async Task A_locked_record_is_not_removed()
    {
        lessons.Items.Add(Lesson.From("06-10 10:00"));
        lessons.CanEdit = _ => false;
        await Open("/lessons");

        var error = await ErrorOf("removeEvents(await view.eventsOn('2026-06-10'))");

        Assert.Equal(new CalendarText().EditForbidden, error);
        Assert.Single(lessons.Items);
    }

    [Fact]
    public async Task A_query_changes_the_records_on_this_page_and_the_next()
    {
        lessons.Items.Add(Lesson.From("06-10 10:00", "FREQ=MONTHLY"));
        await Open("/figures");

        Assert.True(await Call("setQuery({ room: 'Hall' })"));
        await Expect(Event(1)).ToHaveCountAsync(0);
        await Call("forward()");
        await Expect(Event(1)).ToHaveCountAsync(0);

        await Call("setQuery({ room: null })");
        await Expect(Day("07-10").Locator("[data-event-id]")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_folded_legend_stays_folded_a_year_on()
    {
        lessons.Items.Add(Lesson.From("06-10 10:00", "FREQ=MONTHLY"));
        await Open("/figures");

        await Page.ClickAsync(".cal-legend-toggle summary");
        await Page.ClickAsync(".clndr-next-year-button");

        await Expect(Heading).ToHaveTextAsync("June 2027");
        await Expect(Page.Locator(".cal-legend-toggle .cal-legend")).ToBeHiddenAsync();
        await Page.ClickAsync(".cal-legend-toggle summary");
        await Expect(Page.Locator(".cal-legend-toggle .cal-legend")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Targets_can_be_renamed()
    {
        await Open("/figures");
        await Page.EvaluateAsync(
            """
            const view = document.querySelector("calendar-view");
            view.insertAdjacentHTML("afterbegin", '<p class="on">On</p><p class="gap">Gap</p>');
            Object.assign(view.targets, { nextButton: "on", empty: "gap" });
            view.addEventListener("calendar:emptyclick", event => heard.emptyclick = event.detail);
            """
        );

        await Page.ClickAsync(".gap");
        Assert.Equal("Gap", await Heard("emptyclick", "e.element.textContent"));
        await Page.ClickAsync(".on");
        await Expect(Heading).ToHaveTextAsync("July 2026");
    }

    protected override void MapMore(Site site, WebApplication app)
    {
        var figures = new CalendarSetup<Lesson>
        {
            Source = request =>
            {
                string room = request.Http.Request.Query["room"];
                return Task.FromResult(
                    lessons.Items.Where(lesson => room is null || lesson.Room == room)
                );
            },
            Calendar = (items, _) =>
                items.ToCalendar().WithClock(ClockAt("06-09 08:00")).WithYearButtons(),
            Views =
            {
                { "kpi", items => items.KpiMonth(new KpiOptions { HasLegendToggle = true }) },
            },
        };
        app.MapCalendar("/figures", figures);
        app.MapCalendar("/lessons", lessons.Setup);
    }

    private Task<string> ErrorOf(string call) =>
        Page.EvaluateAsync<string>(
            $$"""
            async () => {
              const view = document.querySelector("calendar-view");
              return view.{{call}}.then(() => null, error => error.message);
            }
            """
        );
}
