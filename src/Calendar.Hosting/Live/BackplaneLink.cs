using Microsoft.Extensions.Logging;

namespace Calendaring.Hosting.Live;

/// <summary>Keeps a backplane at work: it listens again, and sends again, after a failure.</summary>
internal sealed partial class BackplaneLink(ICalendarBackplane backplane, ILogger logger)
    : IDisposable
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource stopping = new();
    private readonly Lock gate = new();

    /// <summary>A set, so that a burst or an outage leaves one message for each subject.</summary>
    private readonly HashSet<string> unsent = [];

    private TaskCompletionSource nextTry = NewTry();
    private bool isSending;
    private bool isListening;

    /// <summary>Only the first call does anything.</summary>
    public void StartListening(Action listening, Action<string> received)
    {
        if (!Interlocked.Exchange(ref isListening, true))
            RunApart(() => KeepListeningAsync(listening, received));
    }

    /// <returns>Ends once sending has been tried, and never fails.</returns>
    public Task SendAsync(string message)
    {
        lock (gate)
        {
            unsent.Add(message);
            if (!isSending)
                RunApart(KeepSendingAsync);

            isSending = true;
            return nextTry.Task;
        }
    }

    public void Dispose() => stopping.Cancel();

    private static TaskCompletionSource NewTry() =>
        new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>The work outlives its request, and must not join an ambient transaction.</summary>
    private static void RunApart(Func<Task> work)
    {
        using (ExecutionContext.SuppressFlow())
            _ = Task.Run(work);
    }

    [LoggerMessage(LogLevel.Warning, "Live calendars cannot hear other instances. Trying again.")]
    private static partial void LogDeaf(ILogger logger, Exception fault);

    [LoggerMessage(LogLevel.Warning, "Live calendars cannot tell other instances. Trying again.")]
    private static partial void LogMute(ILogger logger, Exception fault);

    private async Task KeepListeningAsync(Action listening, Action<string> received)
    {
        var pause = FirstPause;
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                await backplane.ListenAsync(NoteListening, received, stopping.Token);
            }
            catch (Exception fault)
            {
                if (!stopping.IsCancellationRequested)
                    LogDeaf(logger, fault);
            }
            pause = await PauseAsync(pause);
        }

        void NoteListening()
        {
            pause = FirstPause;
            listening();
        }
    }

    private async Task KeepSendingAsync()
    {
        var pause = FirstPause;
        while (TakeUnsent() is var (messages, thisTry))
        {
            var isDone = await TrySendAsync(messages);
            thisTry.SetResult();
            pause = isDone ? FirstPause : await PauseAsync(pause);
        }
    }

    /// <summary>Null if there is nothing left to send.</summary>
    private (string[] Messages, TaskCompletionSource Try)? TakeUnsent()
    {
        lock (gate)
        {
            isSending = unsent.Count > 0;
            if (!isSending)
                return null;

            var taken = (unsent.ToArray(), nextTry);
            unsent.Clear();
            nextTry = NewTry();
            return taken;
        }
    }

    /// <returns>False if the messages are to be tried again.</returns>
    private async Task<bool> TrySendAsync(string[] messages)
    {
        try
        {
            foreach (var message in messages)
                await backplane.PublishAsync(message, stopping.Token);
            return true;
        }
        catch (Exception) when (stopping.IsCancellationRequested)
        {
            return true;
        }
        catch (Exception fault)
        {
            LogMute(logger, fault);
            lock (gate)
                unsent.UnionWith(messages);
            return false;
        }
    }

    /// <returns>How long to pause if the next try fails too.</returns>
    private async Task<TimeSpan> PauseAsync(TimeSpan pause)
    {
        await Task.Delay(pause, stopping.Token)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        var doubled = pause * 2;
        return doubled < LongestPause ? doubled : LongestPause;
    }
}
