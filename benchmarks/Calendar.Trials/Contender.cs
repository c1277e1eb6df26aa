using System.Net.NetworkInformation;
using Microsoft.Playwright;

namespace Calendaring.Trials;

/// <summary>A calendar's page of talks, which is timed from a click on "next" to a drawn week.</summary>
/// <param name="Name">What the result is printed under.</param>
/// <param name="Path">Its address.</param>
/// <param name="Ready">Selects what is there once it takes clicks.</param>
/// <param name="NextButton">Selects its button.</param>
/// <param name="Card">Selects its events.</param>
internal sealed record Contender(
    string Name,
    string Path,
    string Ready,
    string NextButton,
    string Card
)
{
    private const int PatienceMilliseconds = 120_000;

    private const string Click = """
        async ([button, event, title]) => {
          const frame = () => new Promise(requestAnimationFrame);
          const started = performance.now();
          document.querySelector(button).click();
          const drawn = () => [...document.querySelectorAll(event)].filter(element => element.textContent.includes(title));
          while (drawn().length < 2000) await frame();
          await frame();
          await new Promise(resolve => setTimeout(resolve));
          return performance.now() - started;
        }
        """;

    public static async Task CompareAsync(string server, params Contender[] contenders)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Environment.GetEnvironmentVariable("CALENDAR_BROWSER") }
        );
        Console.WriteLine($"Chromium {browser.Version}");
        foreach (var contender in contenders)
            await contender.MeasureAsync(browser, server);
    }

    /// <summary>Both ways, after any compression. Nothing else should use the loopback meanwhile.</summary>
    private static long BytesSoFar() =>
        NetworkInterface
            .GetAllNetworkInterfaces()
            .Where(network => network.NetworkInterfaceType == NetworkInterfaceType.Loopback)
            .Sum(network => network.GetIPStatistics().BytesReceived);

    private async Task MeasureAsync(IBrowser browser, string server)
    {
        var viewport = new ViewportSize { Width = 1280, Height = 900 };
        var page = await browser.NewPageAsync(new() { ViewportSize = viewport });
        await page.GotoAsync(server + Path);
        await page.WaitForSelectorAsync(
            Ready,
            new() { State = WaitForSelectorState.Attached, Timeout = PatienceMilliseconds }
        );

        var times = new List<double>();
        var kilobytes = new List<double>();
        for (var week = 1; week < Talk.Weeks; week++)
        {
            await Task.Delay(TimeSpan.FromSeconds(1));
            var before = BytesSoFar();
            string[] arguments = [NextButton, Card, $"Week {week},"];
            times.Add(await page.EvaluateAsync<double>(Click, arguments));
            kilobytes.Add((BytesSoFar() - before) / 1000.0);
        }
        Console.WriteLine($"{Name}: {Median(times):F0} ms, {Median(kilobytes):F0} kB");
        await page.CloseAsync();
    }
}
