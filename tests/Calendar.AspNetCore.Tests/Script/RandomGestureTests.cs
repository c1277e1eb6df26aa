using System.Web;
using NodaTime.Text;

namespace Calendaring.Tests;

/// <summary>Whatever a gesture is, the store ends up with what its last preview showed.</summary>
public class RandomGestureTests(Browser browser) : BoardTest(browser)
{
    private const int Gestures = 12;

    /// <summary>
    /// How far a view scrolls under a drag at its edge depends on the machine's speed. With the
    /// clock stopped it does not scroll, so a seed always makes the same gestures.
    /// </summary>
    private const string StopClock = "() => { performance.now = () => 0; }";

    /// <summary>Notes the preview at the drop, before the calendar hears of that.</summary>
    private const string WatchDrops = """
        const note = () => {
          const ghosts = [...document.querySelectorAll(".cal-ghost")];
          window.shown = {
            fields: ghosts[0]?.dataset.preview,
            times: ghosts[0]?.querySelector("time").textContent,
            boxes: ghosts.map(ghost => ghost.getBoundingClientRect()),
          };
        };
        addEventListener("pointerup", note, true);
        addEventListener("keydown", event => event.key === "Enter" && note(), true);
        """;

    /// <summary>
    /// Whether each part of the preview is, but for margins, inside the redrawn event.
    /// </summary>
    private const string IsDrawnWhereShown = """
        () => {
          const margin = 15;
          const pieces = [...document.querySelectorAll("[data-event-id]")]
            .map(piece => piece.getBoundingClientRect());
          return shown.boxes.every(ghost => pieces.some(piece =>
            ghost.left > piece.left - margin && ghost.right < piece.right + margin &&
            ghost.top > piece.top - margin && ghost.bottom < piece.bottom + margin));
        }
        """;

    private const string BoxesAsText = """
        () => JSON.stringify({
          shown: shown.boxes,
          drawn: [...document.querySelectorAll("[data-event-id]")]
            .map(piece => piece.getBoundingClientRect()),
        })
        """;

    private static readonly string[] Arrows = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight"];
    private static readonly string[] Modifiers = ["", "", "Shift+", "Control+Shift+"];

    private Random random;
    private Func<string, (float X, float Y)[], Task> touch;

    /// <summary>Berlin's clocks go forward on 29 March, and back on 25 October.</summary>
    [Theory]
    [InlineData(1, "week", "en-GB", "03-28")]
    [InlineData(2, "week", "he-IL", "10-24")]
    [InlineData(3, "office", "en-GB", "06-09")]
    [InlineData(4, "office", "he-IL", "06-11")]
    [InlineData(5, "rooms", "en-GB", "10-24")]
    [InlineData(6, "rooms", "he-IL", "06-09")]
    [InlineData(7, "month", "en-GB", "03-28")]
    [InlineData(8, "month", "he-IL", "06-09")]
    [InlineData(9, "shifts", "en-GB", "06-09")]
    [InlineData(10, "shifts", "he-IL", "03-28")]
    [InlineData(11, "plan", "en-GB", "10-22")]
    [InlineData(16, "plan", "he-IL", "06-09")]
    [InlineData(13, "by-room", "en-GB", "06-09")]
    [InlineData(14, "nights", "en-GB", "03-28")]
    [InlineData(15, "night-lines", "he-IL", "06-09")]
    public async Task The_stored_record_is_the_last_preview(
        int seed,
        string view,
        string culture,
        string today
    )
    {
        random = new Random(seed);
        await OpenWith(
            RandomJob(today),
            $"view={view}&culture={culture}&today={today}",
            touch: true
        );
        await Page.EvaluateAsync($"() => {{ {WatchDrops} }}");
        await Page.EvaluateAsync(StopClock);
        touch = await Fingers();

        var changes = 0;
        for (var round = 0; round < Gestures; round++)
        {
            var before = RandomJob(today);
            Site.Jobs[1] = before;
            await Call("refresh()");
            await Call("message.hide()");

            await MakeRandomGesture();
            await Page.WaitForFunctionAsync("!document.querySelector('.cal-moving')");

            await AssertStoredAsShown(before);
            changes += Stored == before ? 0 : 1;
        }
        Assert.True(changes >= Gestures / 3, $"Only {changes} gestures changed anything.");
    }

    /// <summary>
    /// A job that touches the office hours of the page's first day, and maybe much else.
    /// </summary>
    private Job RandomJob(string today)
    {
        var midnight = At($"{today} 00:00");
        var job = JobAt($"{today} to {today}");
        if (random.Next(4) == 0)
            return job with
            {
                Start = midnight.PlusDays(-random.Next(3)),
                End = midnight.PlusDays(random.Next(4)),
            };

        var inOfficeHours = midnight.PlusHours(9).PlusMinutes(5 * random.Next(96));
        var start = inOfficeHours.PlusMinutes(-Pick(0, 0, 60, 600, 2_000));
        return job with
        {
            AllDay = false,
            Start = start,
            End = inOfficeHours.PlusMinutes(Pick(5, 45, 120, 720, 3_000)),
        };
    }

    private async Task MakeRandomGesture()
    {
        var pieces = Page.Locator("[data-event-id]");
        var piece = pieces.Nth(random.Next(await pieces.CountAsync()));
        await Page.EvaluateAsync("window.shown = {}");

        var input = random.Next(3);
        if (input == 0)
        {
            await UseKeys(piece);
            return;
        }

        var from = await PointOnOrAtEdgeOf(piece);
        var areas = Page.Locator(".cal-scroll, .cal-grid tbody");
        var to = await PointIn(areas, random.NextSingle(), random.NextSingle());
        await (input == 1 ? Drag(from, to) : UseFinger(from, to));
    }

    private async Task<(float X, float Y)> PointOnOrAtEdgeOf(ILocator piece)
    {
        var share = Pick(0, 1, random.NextSingle(), random.NextSingle());
        await piece.EvaluateAsync(
            """
            (element, share) => {
              const scroller = element.closest(".cal-scroll");
              const box = element.getBoundingClientRect();
              scroller?.scrollBy(0, box.y + share * box.height - innerHeight / 2);
            }
            """,
            (double)share
        );
        var isCard = await piece.EvaluateAsync<bool>("element => element.matches('.cal-card')");
        return await (isCard ? PointIn(piece, 0.5f, share) : PointIn(piece, share, 0.5f));
    }

    private async Task UseKeys(ILocator piece)
    {
        var modifier = Pick(Modifiers);
        var arrows = random.GetItems(Arrows, random.Next(1, 6)).Select(arrow => modifier + arrow);
        await piece.FocusAsync();
        await Press(["Space", .. arrows, Pick("PageUp", "PageDown", "Shift", "Shift"), "Enter"]);
    }

    private async Task UseFinger((float X, float Y) from, (float X, float Y) to)
    {
        await touch("touchStart", [from]);
        await Expect(Page.Locator(".cal-moving").First).ToBeAttachedAsync();
        await touch("touchMove", [((from.X + to.X) / 2, (from.Y + to.Y) / 2)]);
        await touch("touchMove", [to]);
        await touch("touchEnd", []);
    }

    private async Task AssertStoredAsShown(Job before)
    {
        await Expect(Page.Locator(".cal-failed")).ToHaveCountAsync(0);
        if (await Page.EvaluateAsync<string>("shown.fields") is not { } query)
        {
            Assert.Equal(before, Stored);
            return;
        }

        var fields = HttpUtility.ParseQueryString(query);
        Assert.Equal(
            (fields["to"], fields["until"], fields["slot"] ?? before.Room),
            (FieldOf(Stored.Start), FieldOf(Stored.End), Stored.Room)
        );

        // The strip changes its height, and so moves all else, when an event comes or goes.
        if (Stored.AllDay == before.AllDay)
            Assert.True(
                await Page.EvaluateAsync<bool>(IsDrawnWhereShown),
                $"{before} went to {Stored}. {await Page.EvaluateAsync<string>(BoxesAsText)}"
            );

        // What a person reads on the preview says the same.
        if (!Stored.AllDay)
        {
            var times = await Page.EvaluateAsync<string>("shown.times");
            Assert.Matches($"{ClockOf(Stored.Start)} – .*{ClockOf(Stored.End)}", times);
        }
    }

    private static string ClockOf(LocalDateTime time) => $"{time.Hour}:{time.Minute:00}";

    private string FieldOf(LocalDateTime time) =>
        Stored.AllDay ? Iso(time.Date) : LocalDateTimePattern.DateHourMinuteIso.Format(time);

    private TValue Pick<TValue>(params TValue[] values) => values[random.Next(values.Length)];
}
