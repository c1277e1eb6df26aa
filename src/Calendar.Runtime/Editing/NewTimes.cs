using Calendaring.Events.Index;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>Where an occurrence should be, to the minute on the calendar's wall clock.</summary>
/// <param name="WallStart">A midnight, if it is all-day.</param>
/// <param name="WallEnd">Exclusive. Null keeps the length.</param>
/// <param name="IsAllDay">Whether it should have dates and no times.</param>
internal sealed record NewTimes(long WallStart, long? WallEnd, bool IsAllDay)
{
    /// <summary>Whether an occurrence is there, but for any seconds of its own.</summary>
    public bool Describes(in Entry occurrence)
    {
        if (occurrence.IsAllDay != IsAllDay)
            return false;

        var start = IsAllDay ? Epoch.Midnight(occurrence.Days.First) : occurrence.WallStart;
        var end = IsAllDay ? Epoch.Midnight(occurrence.Days.Last + 1) : occurrence.WallEnd;
        return IsSameMinute(start, WallStart) && IsSameMinute(end, WallEnd ?? end);
    }

    public static bool IsSameMinute(long a, long b) => Math.Abs(a - b) < TimeSpan.TicksPerMinute;
}
