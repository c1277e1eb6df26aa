using Calendaring.Time;

namespace Calendaring.Editing;

internal static class Snap
{
    /// <summary>
    /// The nearest step of the day. A time that is a whole number of steps from the old one stays
    /// as it is, so that 15:20 is still 15:20 on another day.
    /// </summary>
    public static long To(long wallTicks, long oldWallTicks, int minutes)
    {
        var step = minutes * TimeSpan.TicksPerMinute;
        var time = Epoch.TickOfDay(wallTicks);
        return (time - Epoch.TickOfDay(oldWallTicks)) % step == 0
            ? wallTicks
            : wallTicks - time + Math.Min(TimeSpan.TicksPerDay, (time + step / 2) / step * step);
    }
}
