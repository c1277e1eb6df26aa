namespace Calendaring.Tests;

public sealed class SliverTests(Browser browser) : BoardTest(browser)
{
    /// <summary>Turns the page, and looks for some text before the browser has drawn it.</summary>
    private const string FindAtOnce = """
        async text => {
          await document.querySelector("calendar-view").forward();
          return find(text);
        }
        """;

    [Fact]
    public async Task A_crowd_of_slivers_is_drawn_first_and_can_be_found_just_after()
    {
        await OpenBefore(slivers: 60);

        Assert.False(await Page.EvaluateAsync<bool>(FindAtOnce, "Load 7."));

        await Expect(Event(7)).ToBeVisibleAsync();
        await Page.WaitForFunctionAsync("find('Load 7.')");
    }

    [Fact]
    public async Task A_few_slivers_have_their_text_at_once()
    {
        await OpenBefore(slivers: 20);

        Assert.True(await Page.EvaluateAsync<bool>(FindAtOnce, "Load 7."));
    }

    /// <summary>Opens the week before so many jobs at one time.</summary>
    private async Task OpenBefore(int slivers)
    {
        var job = JobAt("06-16 09:00 to 06-16 10:00");
        await OpenWith(job, "view=week");
        foreach (var id in Enumerable.Range(1, slivers))
            Site.Jobs[id] = job with { Id = id, Name = $"Load {id}." };
    }
}
