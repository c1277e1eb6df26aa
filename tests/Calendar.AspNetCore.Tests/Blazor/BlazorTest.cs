namespace Calendaring.Tests.Blazor;

/// <summary>Opens the pages in this folder, under Blazor Server.</summary>
public abstract class BlazorTest(Browser browser) : BoardTest(browser)
{
    protected override bool HasBlazor => true;

    protected ILocator Button(string name) =>
        Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected async Task DragAnHourOn(int id)
    {
        var (x, y) = await PointIn(Event(id), 0.8f, 0.5f);
        await Drag((x, y), (x, y + 60));
    }
}
