using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>Rounds the times that edits ask for.</summary>
internal static class Snap
{
    /// <summary>
    /// The nearest step of the day. A time that is a whole number of steps from the old one stays
    /// as it is, so that 15:20 is still 15:20 on another day.
    /// </summary>
    public static long To(long wallTicks, long oldWallTicks, int minutes)
    {
        var step = minutes * TimeSpan.TicksPerMinute;
        var timeOfDay = Epoch.TickOfDay(wallTicks);
        var change = timeOfDay - Epoch.TickOfDay(oldWallTicks);
        if (change % step == 0)
            return wallTicks;

        var midnight = wallTicks - timeOfDay;
        var nearestStep = (timeOfDay + step / 2) / step * step;
        return midnight + Math.Min(TimeSpan.TicksPerDay, nearestStep);
    }
}
