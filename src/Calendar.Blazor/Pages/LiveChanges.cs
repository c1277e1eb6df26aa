using Calendaring.Hosting.Live;

namespace Calendaring.Blazor.Pages;

/// <summary>Refreshes a live component after each announcement.</summary>
internal sealed class LiveChanges<T>(InteractiveCalendar<T> component) : IDisposable
{
    private Subject? followed;
    private CancellationTokenSource? listening;

    /// <summary>Listens for what the parameters now say, if anything.</summary>
    public void Follow()
    {
        Subject? wanted = component.Live ? Subject.Of<T>(component.LiveChannel) : null;
        if (wanted == followed)
            return;

        Dispose();
        followed = wanted;
        if (wanted is not { } subject)
            return;

        listening = new CancellationTokenSource();
        _ = ListenAsync(LiveHub.Of(component.Services), subject, listening.Token);
    }

    public void Dispose()
    {
        listening?.Cancel();
        listening?.Dispose();
        listening = null;
    }

    private async Task ListenAsync(LiveHub hub, Subject subject, CancellationToken ended)
    {
        var known = hub.StampOf(subject);
        try
        {
            await foreach (var stamp in hub.WatchAsync(subject, Timeout.InfiniteTimeSpan, ended))
            {
                if (stamp != known)
                    await component.RefreshAsync();
                known = stamp;
            }
        }
        catch (OperationCanceledException) when (ended.IsCancellationRequested)
        {
            // It listens to something else now, or has gone.
        }
    }
}
