namespace Calendaring.Tests.Blazor;

public sealed class BlazorRecordMethodTests(Browser browser) : BlazorTest(browser)
{
    [Fact]
    public async Task The_pages_code_adds_and_removes_through_the_components_handlers()
    {
        await Open("/blazor/bound");

        await Call("addEvents([{ start: '2026-06-12T15:00', item: { name: 'Rack' } }])");
        await Expect(Event(100)).ToContainTextAsync("Rack");
        Assert.Equal(At("06-12 15:00"), Site.Jobs[100].Start);

        var start = await Event(100).GetAttributeAsync("data-start");
        await Call($"removeEvents([{{ id: '100', start: '{start}' }}])");
        await Expect(Event(100)).ToHaveCountAsync(0);
        Assert.False(Site.Jobs.ContainsKey(100));
    }
}
