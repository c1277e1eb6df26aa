using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using static System.FormattableString;

namespace Calendaring.Hosting.Live;

/// <summary>
/// Passes one application's announcements to its listeners, whatever carries them on to a page. All
/// that a listener learns is a stamp, which is different after each change. A page that took the
/// same stamp before it loaded its records is up to date.
/// </summary>
/// <param name="link">Leads to the other instances; null if there are none.</param>
internal sealed class LiveHub(BackplaneLink? link) : IDisposable
{
    /// <summary>Changes that follow a stamp within this time share the next one.</summary>
    private static readonly TimeSpan ShortestGap = TimeSpan.FromMilliseconds(200);

    /// <summary>The scope factory is the same in every scope of an application.</summary>
    private static readonly ConditionalWeakTable<IServiceScopeFactory, LiveHub> Unregistered = [];

    /// <summary>Keeps its stamps apart from those of another instance, or of an earlier run.</summary>
    private readonly string id = Guid.NewGuid().ToString("N");

    private readonly ConcurrentDictionary<string, Topic> topics = new();

    /// <summary>The application's hub. Only one with a backplane is registered.</summary>
    public static LiveHub Of(IServiceProvider services) =>
        services.GetService<LiveHub>()
        ?? Unregistered.GetOrAdd(
            services.GetRequiredService<IServiceScopeFactory>(),
            static (_, services) => Alone(services),
            services
        );

    /// <inheritdoc cref="BackplaneLink.SendAsync"/>
    public Task AnnounceAsync(Subject subject)
    {
        TopicOf(subject).Change(subject.Channel);
        return link?.SendAsync(new Announcement(id, subject).ToString()) ?? Task.CompletedTask;
    }

    /// <summary>Take it before loading the records that it stands for.</summary>
    public string StampOf(Subject subject)
    {
        var count = TopicOf(subject).CountFor(subject.Channel);

        // An instance that only announces never has to listen.
        link?.StartListening(CatchUp, Receive);
        return Invariant($"{id}.{count}");
    }

    /// <summary>Gives the stamp at once, and again after each change or burst of changes.</summary>
    /// <param name="subject">What to listen for.</param>
    /// <param name="heartbeat">The stamp is repeated after this long. It may be infinite.</param>
    /// <param name="ended">Ends the listening, with an exception.</param>
    public async IAsyncEnumerable<string> WatchAsync(
        Subject subject,
        TimeSpan heartbeat,
        [EnumeratorCancellation] CancellationToken ended
    )
    {
        var topic = TopicOf(subject);
        using var changed = new SemaphoreSlim(0);
        topic.Add(changed, subject.Channel);
        try
        {
            while (true)
            {
                yield return StampOf(subject);
                await Task.Delay(ShortestGap, ended);
                await changed.WaitAsync(heartbeat, ended);
            }
        }
        finally
        {
            topic.Remove(changed);
        }
    }

    public void Dispose() => link?.Dispose();

    private static LiveHub Alone(IServiceProvider services)
    {
        if (services.GetService<ICalendarBackplane>() is null)
            return new LiveHub(link: null);

        throw new InvalidOperationException(
            "Register an ICalendarBackplane with services.AddCalendarBackplane()."
        );
    }

    private Topic TopicOf(Subject subject) => topics.GetOrAdd(subject.Record, _ => new Topic());

    private void CatchUp()
    {
        foreach (var topic in topics.Values)
            topic.Change(channel: null);
    }

    private void Receive(string message)
    {
        if (Announcement.Parse(message) is not { } announcement || announcement.Sender == id)
            return;

        // With no topic, no page here has a stamp that could be out of date.
        if (topics.TryGetValue(announcement.Subject.Record, out var topic))
            topic.Change(announcement.Subject.Channel);
    }
}
