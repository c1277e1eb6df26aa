namespace Calendaring.Tests;

/// <summary>The Blazor sample: as it was built, or as it was published to CALENDAR_PUBLISHED.</summary>
public sealed class Studio : IAsyncLifetime
{
    private SampleProcess process;

    public string Url => process.Url;

    public async Task InitializeAsync() =>
        process = Environment.GetEnvironmentVariable("CALENDAR_PUBLISHED") is { Length: > 0 } folder
            ? await SampleProcess.StartPublished("Blazor", folder)
            : await SampleProcess.Start("Blazor", []);

    public Task DisposeAsync()
    {
        process.Dispose();
        return Task.CompletedTask;
    }
}
