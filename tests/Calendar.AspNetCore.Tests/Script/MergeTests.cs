namespace Calendaring.Tests;

/// <summary>Jobs, drills that have no end, and a read-only kind, whose ids are all 1.</summary>
public sealed class MergeTests(Browser browser) : PageTest(browser)
{
    private static readonly Drill Fixed = new(1, At("06-12 09:00"), Rule: null);

    private object saved;

    [Fact]
    public async Task Each_kind_offers_only_the_edits_that_it_can_take()
    {
        await Open("/all");

        await Expect(Card("Job:1")).ToHaveAttributeAsync("data-editable", "start end");
        await Expect(Card("Drill:1")).ToHaveAttributeAsync("data-editable", "");
        Assert.Null(await Card("fixed:1").GetAttributeAsync("data-editable"));
    }

    [Fact]
    public async Task A_drag_saves_the_record_of_that_kind()
    {
        await Open("/all");

        var from = await Middle(Card("Drill:1"));
        await Drag(from, (from.X, from.Y + 60));

        await Expect(Message.Locator(".cal-undo")).ToBeVisibleAsync();
        Assert.Equal(new Drill(1, At("06-10 10:00"), Rule: null), saved);
    }

    protected override void MapMore(Site site, WebApplication app) =>
        app.MapCalendar(
            "/all",
            new CalendarSetup<object>
            {
                Source = _ =>
                    Task.FromResult<IEnumerable<object>>([
                        site.Jobs[1],
                        saved ?? new Drill(1, At("06-10 09:00"), Rule: null),
                    ]),
                Calendar = (records, http) =>
                    site.Setup()
                        .Calendar(records.OfType<Job>(), http)
                        .Merge(records.OfType<Drill>().ToCalendar())
                        .Merge(new[] { Fixed }.ToCalendar(), kind: "fixed"),
                CanEdit = (record, _) => !ReferenceEquals(record, Fixed),
                Save = edit =>
                {
                    saved = edit.Changed;
                    return Task.FromResult(EditResult.Saved);
                },
                Views = { { "week", all => all.Week(all.Today, new() { HourHeight = 60 }) } },
            }
        );

    private ILocator Card(string id) => Page.Locator($"[data-event-id='{id}']");
}
