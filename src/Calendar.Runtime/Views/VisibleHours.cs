using static NodaTime.NodaConstants;

namespace Calendaring.Views;

/// <summary>The part of each day that a view shows, in wall-clock minutes.</summary>
/// <param name="FirstMinute">The first minute that is shown.</param>
/// <param name="LastMinute">Where the hours end. This minute itself is not shown.</param>
internal readonly record struct VisibleHours(int FirstMinute, int LastMinute)
{
    public static VisibleHours WholeDay => new(0, MinutesPerDay);

    /// <summary>The number of minutes.</summary>
    public int Length => LastMinute - FirstMinute;

    public bool IsWholeDay => Length == MinutesPerDay;

    /// <summary>Checks a pair of options, which cannot check each other as they are set.</summary>
    public static VisibleHours Between(int firstHour, int lastHour)
    {
        if (firstHour >= lastHour)
        {
            throw new ArgumentException(
                $"FirstHour, {firstHour}, must be before LastHour, {lastHour}."
            );
        }

        return new VisibleHours(firstHour * MinutesPerHour, lastHour * MinutesPerHour);
    }

    /// <summary>A time's minute of the day; null if it lies outside the hours.</summary>
    public int? MinuteOf(ZonedDateTime time)
    {
        var minute = time.Hour * MinutesPerHour + time.Minute;
        return minute >= FirstMinute && minute < LastMinute ? minute : null;
    }
}
