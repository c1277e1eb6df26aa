using System.Diagnostics.CodeAnalysis;
using System.Text;
using Calendaring.Ics.Reading;
using Calendaring.Ics.Syntax;

namespace Calendaring;

/// <summary>
/// The events of an iCalendar file. It is immutable and safe to share between threads.
/// </summary>
public sealed class IcsFeed
{
    private IcsFeed(ArraySegment<byte> file, Encoding? encoding, CancellationToken cancellation)
    {
        var warnings = new Warnings();
        var text = new FeedText(file, encoding, warnings.Numbers);
        var reader = new CalendarReader(warnings, cancellation);
        foreach (var calendar in FeedOutline.Read(text, warnings, cancellation))
            reader.Read(calendar);

        Name = reader.Name;
        Zone = reader.Zone;
        Events = new Revisions(warnings).Merge(reader.Events).AsReadOnly();
        Warnings = warnings.ToArray(text).AsReadOnly();
    }

    /// <summary>The name that the file gives itself; null if it has none.</summary>
    public string? Name { get; }

    /// <summary>
    /// The zone that the file suggests showing it in; null if it has none. Pass it to <c>InZone</c>
    /// to use it.
    /// </summary>
    public DateTimeZone? Zone { get; }

    /// <summary>
    /// The latest revision of each event, in the file's order. A changed occurrence of a series is
    /// an event of its own.
    /// </summary>
    public IReadOnlyList<IcsEvent> Events { get; }

    /// <summary>What was guessed or skipped, and each broken event, in the order of their lines.</summary>
    public IReadOnlyList<IcsWarning> Warnings { get; }

    /// <summary>
    /// Reads to the end of the stream, and leaves it open. A broken event fails later, as any bad
    /// record does.
    /// </summary>
    /// <exception cref="IcsFormatException">It is no calendar, or is cut off.</exception>
    /// <exception cref="CalendarLimitException">It is too large, or nested too deeply.</exception>
    public static IcsFeed Read(Stream stream) => Read(stream, encoding: null);

    /// <inheritdoc cref="Read(Stream)"/>
    /// <param name="stream">The file.</param>
    /// <param name="encoding">Its encoding, unless it has a byte order mark; null to work that out.</param>
    public static IcsFeed Read(Stream stream, Encoding? encoding)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new IcsFeed(FeedBuffer.ReadToEnd(stream), encoding, CancellationToken.None);
    }

    /// <inheritdoc cref="Read(Stream)"/>
    [SuppressMessage(
        "ApiDesign",
        "RS0027",
        Justification = "It was released so, and the longer overload has no default."
    )]
    public static Task<IcsFeed> ReadAsync(
        Stream stream,
        CancellationToken cancellationToken = default
    ) => ReadAsync(stream, encoding: null, cancellationToken);

    /// <inheritdoc cref="Read(Stream, Encoding)"/>
    public static async Task<IcsFeed> ReadAsync(
        Stream stream,
        Encoding? encoding,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(stream);
        var file = await FeedBuffer.ReadToEndAsync(stream, cancellationToken).ConfigureAwait(false);
        return new IcsFeed(file, encoding, cancellationToken);
    }

    /// <summary>A calendar of the events. Floating times are read in its zone.</summary>
    public EventCalendar<IcsEvent> ToCalendar() => Events.ToCalendar();
}
