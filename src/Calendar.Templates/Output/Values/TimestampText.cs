using Calendaring.Time;

namespace Calendaring.Templates.Output.Values;

/// <summary>
/// Writes one render's times as ISO 8601. Events come in order, so most have the date and the
/// offset of the one before, and only their time of day is worked out.
/// </summary>
internal sealed class TimestampText
{
    private readonly char[] lastText = new char[IsoText.MaxLength];

    /// <summary>Zero until an instant has been written.</summary>
    private int lastLength;
    private long lastMidnight;
    private int lastOffsetSeconds;

    /// <summary>Where the time of day starts in the text.</summary>
    private int timeAt;

    /// <summary>Takes room for <see cref="IsoText.MaxLength"/>, and returns the length.</summary>
    public int Write(Span<char> destination, EventTime time)
    {
        if (!time.IsInstant)
            return time.Format(destination);

        var tickOfDay = time.Ticks - lastMidnight;
        var isSameDay = lastLength > 0 && tickOfDay is >= 0 and < TimeSpan.TicksPerDay;
        if (!isSameDay || time.OffsetSeconds != lastOffsetSeconds)
            return WriteAndKeep(destination, time);

        lastText.AsSpan(0, IsoText.MaxLength).CopyTo(destination);
        IsoText.Time(destination[timeAt..], (int)(tickOfDay / TimeSpan.TicksPerSecond));
        return lastLength;
    }

    private int WriteAndKeep(Span<char> destination, EventTime time)
    {
        lastLength = time.Format(lastText);
        lastMidnight = Epoch.Midnight(time.Day);
        lastOffsetSeconds = time.OffsetSeconds;
        timeAt = Array.IndexOf(lastText, 'T') + 1;

        lastText.CopyTo(destination);
        return lastLength;
    }
}
