namespace Calendaring.Tests;

public sealed class ClinicTests(Browser browser) : IClassFixture<Browser>
{
    [Fact]
    public async Task A_visitors_booking_shows_on_the_open_schedule_and_can_be_deleted_there()
    {
        using var clinic = await SampleProcess.Start(
            "Clinic",
            ["--Database", SampleProcess.NewFile()]
        );
        SetDefaultExpectTimeout(15_000);
        var desk = await browser.NewPage();
        await desk.GotoAsync(clinic.Url);
        await Expect(desk.Locator(".cal-card", new() { HasText = "Back class" }))
            .ToBeVisibleAsync();

        // The first free time may be in next week.
        var visitor = await browser.NewPage();
        await visitor.GotoAsync($"{clinic.Url}/book");
        var time = visitor.Locator("a[href*='time=']").First;
        var date = (await time.GetAttributeAsync("href")).Split('=', 'T')[1];
        await desk.GotoAsync($"{clinic.Url}/?date={date}");
        await time.ClickAsync();
        await visitor.GetByLabel("Patient").FillAsync("Mbeki");
        await visitor.GetByRole(AriaRole.Button, new() { Name = "Book" }).ClickAsync();

        var booked = desk.Locator(".cal-card", new() { HasText = "Mbeki" });
        await booked.ClickAsync();
        var delete = desk.GetByRole(AriaRole.Button, new() { Name = "Delete" });
        await delete.ClickAsync();
        await Expect(desk.GetByRole(AriaRole.Alert)).ToBeVisibleAsync();
        await delete.ClickAsync();
        await Expect(booked).ToHaveCountAsync(0);
    }

    [Fact]
    public void The_program_has_at_most_thirty_lines()
    {
        var lines = File.ReadLines(Path.Combine(Root, "samples", "Clinic", "Program.cs"))
            .Where(line =>
                line.Any(char.IsLetter) && !line.StartsWith("using ", StringComparison.Ordinal)
            );

        Assert.InRange(lines.Count(), 1, 30);
    }
}
