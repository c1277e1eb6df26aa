using System.Runtime.CompilerServices;
using Calendaring.Time;

namespace Calendaring.Templates.Output.Values;

/// <summary>
/// Writes one render's times as ISO 8601. Events come in order, so most have the date and the
/// offset of the one before, and only their time of day is worked out, if that is new.
/// </summary>
internal sealed class TimestampText
{
    private readonly char[] lastText = new char[IsoText.MaxLength];

    private int lastLength;
    private long lastTicks;
    private long lastMidnight;

    /// <summary>Null until a time with an offset has been written.</summary>
    private int? lastOffsetSeconds;

    /// <summary>Where the time of day starts in the text.</summary>
    private int timeAt;

    /// <summary>Takes room for <see cref="IsoText.MaxLength"/>, and returns the length.</summary>
    public int Write(Span<char> destination, TimeForm form, long ticks, int offsetSeconds)
    {
        if (form != TimeForm.Offset)
            return new EventTime(form, ticks, offsetSeconds).Format(destination);

        if (ticks != lastTicks || offsetSeconds != lastOffsetSeconds)
            Keep(ticks, offsetSeconds);

        lastText.AsSpan(0, IsoText.MaxLength).CopyTo(destination);
        return lastLength;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Keep(long ticks, int offsetSeconds)
    {
        var tickOfDay = ticks - lastMidnight;
        var isSameDay = tickOfDay is >= 0 and < TimeSpan.TicksPerDay;
        if (isSameDay && offsetSeconds == lastOffsetSeconds)
            IsoText.Time(lastText.AsSpan(timeAt), (int)(tickOfDay / TimeSpan.TicksPerSecond));
        else
            KeepNewDay(new EventTime(TimeForm.Offset, ticks, offsetSeconds));

        lastTicks = ticks;
    }

    private void KeepNewDay(EventTime time)
    {
        lastLength = time.Format(lastText);
        lastMidnight = Epoch.Midnight(time.Day);
        lastOffsetSeconds = time.OffsetSeconds;
        timeAt = Array.IndexOf(lastText, 'T') + 1;
    }
}
