namespace Calendaring.Tests;

/// <summary>When the same page is drawn anew, only what differs is changed.</summary>
public sealed class RedrawTests(Browser browser) : BoardTest(browser)
{
    /// <summary>Keeps the elements of the frame, to tell later which of them have gone.</summary>
    private const string KeepElements =
        "void (window.kept = [...document.querySelectorAll('.cal-frame *')])";

    /// <summary>The ids of the events that have lost an element, and "other" for all the rest.</summary>
    private const string OwnersOfLostElements = """
        [...new Set(
          kept
            .filter((element) => !element.isConnected && !element.closest("template"))
            .map((element) => element.closest("[data-event-id]")?.dataset.eventId ?? "other")
        )]
        """;

    private static readonly Job Morning = JobAt("06-09 10:00 to 06-09 11:00");

    private static readonly Job Noon = JobAt("06-09 12:00 to 06-09 13:00") with
    {
        Id = 2,
        Name = "Rack",
    };

    [Theory]
    [InlineData("office")]
    [InlineData("shifts")]
    [InlineData("month")]
    public async Task A_changed_title_leaves_every_element_in_place(string view)
    {
        await OpenWithTwo(view);

        Site.Jobs[1] = Morning with { Name = "Press" };
        await Call("refresh()");

        await Expect(Event(1)).ToContainTextAsync("Press");
        Assert.Empty(await Page.EvaluateAsync<string[]>(OwnersOfLostElements));
    }

    [Fact]
    public async Task A_save_replaces_only_the_event_that_moved()
    {
        await OpenWithTwo("office");

        await Drag(await Middle(Event(1)), await HourOf("06-10", 10.5f));

        await AssertSaved("06-10 10:00 to 06-10 11:00");
        Assert.Equal(["1"], await Page.EvaluateAsync<string[]>(OwnersOfLostElements));
    }

    [Fact]
    public async Task Selected_text_stays_selected_when_an_event_before_it_goes()
    {
        await OpenWithTwo("office");
        await Event(2).Locator(".cal-title").SelectTextAsync();

        Site.Jobs.TryRemove(1, out _);
        await Call("refresh()");

        await Expect(Event(1)).ToHaveCountAsync(0);
        var selected = await Page.EvaluateAsync<string>(
            "getSelection().getRangeAt(0).cloneContents().textContent"
        );
        Assert.Equal("Rack", selected);
    }

    [Theory]
    [InlineData("office")]
    [InlineData("rooms")]
    [InlineData("plan")]
    [InlineData("short")]
    public async Task The_markup_ends_as_if_the_page_had_been_loaded_anew(string view)
    {
        await OpenWithTwo(view);

        Site.Jobs[1] = JobAt("06-10 15:00 to 06-11 09:00") with { Room = "B" };
        Site.Jobs[3] = JobAt("06-09 to 06-11") with { Id = 3 };
        Site.Jobs[4] = JobAt("06-09 08:00 to 06-09 12:30") with { Id = 4 };
        await Call("refresh()");
        var redrawn = await DescribeView();

        await Page.ReloadAsync();
        await Page.WaitForSelectorAsync("[data-live]");
        Assert.Equal(await DescribeView(), redrawn);
    }

    /// <summary>A line for each element, whatever the order and the spacing of its attributes.</summary>
    private Task<string[]> DescribeView() =>
        Page.EvaluateAsync<string[]>(
            """
            [...document.querySelectorAll(".cal-frame .cal *")].map((element) => {
              const names = element.getAttributeNames().filter((name) => name !== "style").sort();
              const attributes = names.map((name) => `${name}=${element.getAttribute(name)}`);
              return [element.tagName, ...attributes, element.style.cssText, element.textContent].join(" ");
            })
            """
        );

    private async Task OpenWithTwo(string view)
    {
        await OpenWith(Morning, $"view={view}");
        Site.Jobs[2] = Noon;
        await Call("refresh()");
        await Page.EvaluateAsync(KeepElements);
    }
}
