namespace Calendaring;

/// <summary>
/// Carries announcements between the instances of an application. A message is at most 100 ASCII
/// characters, and holds no record data. Messages may be repeated, and may come in any order.
/// </summary>
/// <remarks>
/// Register one with <see cref="LiveCalendars.AddCalendarBackplane"/>. It need not retry: a method
/// that fails is logged, and called again after a pause.
/// </remarks>
public interface ICalendarBackplane
{
    /// <summary>Sends a message to every instance that listens. That may include this one.</summary>
    /// <param name="message">What to send.</param>
    /// <param name="stopping">Cancelled when the application ends.</param>
    Task PublishAsync(string message, CancellationToken stopping);

    /// <summary>Receives messages until the connection is lost or the application ends.</summary>
    /// <param name="listening">
    /// Call it once messages will arrive, and again whenever some may have been missed. It has
    /// every open page catch up.
    /// </param>
    /// <param name="received">Call it with each message, from any thread.</param>
    /// <param name="stopping">Cancelled when the application ends.</param>
    Task ListenAsync(Action listening, Action<string> received, CancellationToken stopping);
}
