using Npgsql;

namespace Calendaring.PostgreSql;

/// <summary>Carries messages as the payloads of one notification channel.</summary>
internal sealed class NotifyBackplane(NpgsqlDataSource source, bool ownsSource)
    : ICalendarBackplane,
        IDisposable
{
    private const string Listen = "LISTEN calendaring";
    private const string Notify = "SELECT pg_notify('calendaring', $1)";

    /// <summary>Only a command finds out that a silent connection is dead.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(15);

    public async Task PublishAsync(string message, CancellationToken stopping)
    {
        await using var command = source.CreateCommand(Notify);
        command.Parameters.Add(new NpgsqlParameter<string> { TypedValue = message });
        await command.ExecuteNonQueryAsync(stopping);
    }

    public async Task ListenAsync(
        Action listening,
        Action<string> received,
        CancellationToken stopping
    )
    {
        await using var connection = await source.OpenConnectionAsync(stopping);
        connection.Notification += (_, notification) => received(notification.Payload);

        await using var listen = new NpgsqlCommand(Listen, connection);
        await listen.ExecuteNonQueryAsync(stopping);
        listening();

        while (true)
        {
            // Listening once more changes nothing.
            if (!await connection.WaitAsync(LongestSilence, stopping))
                await listen.ExecuteNonQueryAsync(stopping);
        }
    }

    public void Dispose()
    {
        if (ownsSource)
            source.Dispose();
    }
}
