using Calendaring.Time;

namespace Calendaring.Templates.Output.Values;

/// <summary>
/// Writes one render's times as ISO 8601. Events come in order, so most have the date and the
/// offset of the one before, and only their time of day is worked out.
/// </summary>
internal sealed class TimestampText
{
    private readonly char[] lastText = new char[IsoText.MaxLength];

    private int lastLength;
    private long lastMidnight;

    /// <summary>Null until a time with an offset has been written.</summary>
    private int? lastOffsetSeconds;

    /// <summary>Where the time of day starts in the text.</summary>
    private int timeAt;

    /// <summary>Takes room for <see cref="IsoText.MaxLength"/>, and returns the length.</summary>
    public int Write(Span<char> destination, TimeForm form, long ticks, int offsetSeconds)
    {
        var tickOfDay = ticks - lastMidnight;
        var isSameDay = tickOfDay is >= 0 and < TimeSpan.TicksPerDay;
        if (form != TimeForm.Offset || !isSameDay || offsetSeconds != lastOffsetSeconds)
            return WriteAnew(destination, new EventTime(form, ticks, offsetSeconds));

        lastText.AsSpan(0, IsoText.MaxLength).CopyTo(destination);
        IsoText.Time(destination[timeAt..], (int)(tickOfDay / TimeSpan.TicksPerSecond));
        return lastLength;
    }

    private int WriteAnew(Span<char> destination, EventTime time)
    {
        if (time.Form != TimeForm.Offset)
            return time.Format(destination);

        lastLength = time.Format(lastText);
        lastMidnight = Epoch.Midnight(time.Day);
        lastOffsetSeconds = time.OffsetSeconds;
        timeAt = Array.IndexOf(lastText, 'T') + 1;

        lastText.CopyTo(destination);
        return lastLength;
    }
}
