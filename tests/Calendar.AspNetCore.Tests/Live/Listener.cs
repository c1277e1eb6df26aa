namespace Calendaring.Tests;

/// <summary>Reads a live calendar's server-sent events, with no browser.</summary>
public sealed class Listener(HttpClient client, StreamReader events) : IDisposable
{
    private const string Field = "data: ";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    /// <summary>The last stamp that was read.</summary>
    public string Stamp { get; private set; }

    public static async Task<Listener> Start(string calendarUrl)
    {
        var client = new HttpClient();
        var stream = await client.GetStreamAsync($"{calendarUrl}/live");
        var listener = new Listener(client, new StreamReader(stream));
        await listener.NextChange();
        return listener;
    }

    /// <summary>Waits for a stamp other than the last, and gives it.</summary>
    public async Task<string> NextChange()
    {
        using var limit = new CancellationTokenSource(Patience);
        while (await events.ReadLineAsync(limit.Token) is { } line)
        {
            if (line.Length > 0 && line[Field.Length..] != Stamp)
                return Stamp = line[Field.Length..];
        }
        throw new EndOfStreamException("The server ended the events.");
    }

    public void Dispose()
    {
        events.Dispose();
        client.Dispose();
    }
}
