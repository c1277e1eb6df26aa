namespace Calendaring.Tests;

public sealed class KeyboardPreviewTests(Browser browser) : BoardTest(browser)
{
    /// <summary>Gives the preview's boxes at once after the key, and again two frames later.</summary>
    private const string ExtendByADay = """
        async () => {
          const boxes = () => JSON.stringify(
            [...document.querySelectorAll(".cal-ghost")].map(ghost => ghost.getBoundingClientRect()));
          const key = { key: "ArrowRight", shiftKey: true, bubbles: true, cancelable: true };
          document.activeElement.dispatchEvent(new KeyboardEvent("keydown", key));

          const atOnce = boxes();
          await new Promise(requestAnimationFrame);
          await new Promise(requestAnimationFrame);
          return [atOnce, boxes()];
        }
        """;

    [Fact]
    public async Task A_key_that_scrolls_the_view_draws_its_preview_in_the_right_place_at_once()
    {
        await OpenWith(JobAt("06-09 02:00 to 06-09 23:00"), "view=week");
        await Event(1).FocusAsync();
        await ScrollTo(0);
        await Press("Space");

        var boxes = await Page.EvaluateAsync<string[]>(ExtendByADay);

        Assert.Equal(boxes[1], boxes[0]);
        await Press("Enter");
        await AssertSaved("06-09 02:00 to 06-10 23:00");
    }
}
