namespace Calendaring.Hosting.Live;

/// <summary>
/// Counts the changes to one type of record, and wakes those who listen for them. A null channel
/// stands for every channel, in a change and in a listener alike.
/// </summary>
internal sealed class Topic
{
    private readonly Lock gate = new();
    private readonly Dictionary<SemaphoreSlim, string?> channelByListener = [];
    private readonly Dictionary<string, long> changesByChannel = [];
    private long changesForEveryone;
    private long allChanges;

    /// <summary>How many changes have concerned a channel.</summary>
    public long CountFor(string? channel)
    {
        lock (gate)
        {
            return channel is null
                ? allChanges
                : changesForEveryone + changesByChannel.GetValueOrDefault(channel);
        }
    }

    /// <summary>It waits for no listener. One that is busy is woken once, later.</summary>
    public void Change(string? channel)
    {
        lock (gate)
        {
            allChanges++;
            if (channel is null)
                changesForEveryone++;
            else
                changesByChannel[channel] = changesByChannel.GetValueOrDefault(channel) + 1;

            foreach (var (listener, wanted) in channelByListener)
            {
                var isConcerned = channel is null || wanted is null || wanted == channel;
                if (isConcerned && listener.CurrentCount == 0)
                    listener.Release();
            }
        }
    }

    /// <param name="listener">It is released after each change.</param>
    /// <param name="channel">The channel that it listens to.</param>
    public void Add(SemaphoreSlim listener, string? channel)
    {
        lock (gate)
            channelByListener.Add(listener, channel);
    }

    public void Remove(SemaphoreSlim listener)
    {
        lock (gate)
            channelByListener.Remove(listener);
    }
}
