using static NodaTime.NodaConstants;

namespace Calendaring.Views.TimeGrid;

/// <summary>Arithmetic on the minutes of a day, which run from 0 to 1440.</summary>
internal static class DayMinutes
{
    /// <summary>The whole minutes in some ticks, cut off at either end of the day.</summary>
    public static int FromTicks(long ticks) =>
        (int)((ulong)Math.Clamp(ticks, 0, TicksPerDay) / TicksPerMinute);

    public static int RoundDownToHour(int minute) => minute / MinutesPerHour * MinutesPerHour;

    public static int RoundUpToHour(int minute) => RoundDownToHour(minute + MinutesPerHour - 1);
}
