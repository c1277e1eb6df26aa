using NodaTime.Extensions;

namespace Calendaring.Time;

/// <summary>
/// The engine counts in plain numbers from 1970-01-01: a <em>day</em> is an int, and a time is a
/// long of 100 ns <em>ticks</em>.
/// </summary>
/// <remarks>
/// Names say which clock ticks are on: <c>utc</c> for an instant, <c>wall</c> for what some zone's
/// clocks show. <see cref="ZoneClock"/> converts between them. The arithmetic here serves both.
/// </remarks>
internal static class Epoch
{
    public const int DaysPerWeek = 7;
    public const int SecondsPerMinute = 60;
    public const int SecondsPerHour = 3_600;
    public const int SecondsPerDay = 86_400;

    /// <summary>
    /// The epoch as a <see cref="DateOnly.DayNumber"/>, which counts from the year 1.
    /// </summary>
    public const int BclDay = 719_162;

    /// <summary>The epoch in <see cref="DateTime.Ticks"/>.</summary>
    public const long BclTicks = BclDay * TimeSpan.TicksPerDay;

    /// <summary>Noda Time's first ISO day, in the year -9998.</summary>
    public const int MinDay = -4_371_222;

    /// <summary>Noda Time's last ISO day, in <see cref="MaxYear"/>.</summary>
    public const int MaxDay = 2_932_896;

    public const int MaxYear = 9999;

    public const long MinTicks = MinDay * TimeSpan.TicksPerDay;
    public const long MaxTicks = (MaxDay + 1) * TimeSpan.TicksPerDay - 1;

    /// <summary>Far earlier than any sum of a time and an offset or a length.</summary>
    private const int DayBeforeAllTime = 2 * MinDay;

    private const int WeekdayOfDayZero = (int)DayOfWeek.Thursday;

    private static readonly LocalDate DayZero = new(1970, 1, 1);

    /// <summary>The day that holds a time, also before the epoch.</summary>
    public static int DayOf(long ticks)
    {
        var wholeDays = SinceBeforeAllTime(ticks) / TimeSpan.TicksPerDay;
        return DayBeforeAllTime + (int)wholeDays;
    }

    public static int DayOf(LocalDate date) => Period.DaysBetween(DayZero, ToIso(date));

    /// <summary>The ticks at which a day begins, on whatever clock the day is.</summary>
    public static long Midnight(long day) => day * TimeSpan.TicksPerDay;

    public static long TicksAt(int day, int secondOfDay) =>
        Midnight(day) + secondOfDay * TimeSpan.TicksPerSecond;

    /// <summary>The time in wall-clock ticks.</summary>
    public static long TicksOf(LocalDateTime time) => Midnight(DayOf(time.Date)) + time.TickOfDay;

    public static long TickOfDay(long ticks) =>
        (long)(SinceBeforeAllTime(ticks) % TimeSpan.TicksPerDay);

    public static int SecondOfDay(long ticks) =>
        (int)(SinceBeforeAllTime(ticks) / TimeSpan.TicksPerSecond % SecondsPerDay);

    public static int MinuteOfDay(long ticks) =>
        (int)(SinceBeforeAllTime(ticks) / TimeSpan.TicksPerMinute % NodaConstants.MinutesPerDay);

    public static (int Hour, int Minute, int Second) SplitSecondOfDay(int secondOfDay)
    {
        var (minuteOfDay, second) = Math.DivRem((uint)secondOfDay, SecondsPerMinute);
        var (hour, minute) = Math.DivRem(minuteOfDay, NodaConstants.MinutesPerHour);
        return ((int)hour, (int)minute, (int)second);
    }

    /// <summary>
    /// The day as an ISO date. DateOnly is the faster way, but starts at the year 1.
    /// </summary>
    public static LocalDate ToDate(int day) =>
        day >= -BclDay ? DateOnly.FromDayNumber(day + BclDay).ToLocalDate() : DayZero.PlusDays(day);

    public static LocalDateTime ToDateTime(long ticks) =>
        ToDate(DayOf(ticks)).At(LocalTime.FromTicksSinceMidnight(TickOfDay(ticks)));

    /// <summary>The same day in the ISO calendar.</summary>
    public static LocalDate ToIso(LocalDate date) =>
        date.Calendar == CalendarSystem.Iso ? date : date.WithCalendar(CalendarSystem.Iso);

    public static DayOfWeek WeekdayOf(int day) =>
        (DayOfWeek)Modulo(day + WeekdayOfDayZero, DaysPerWeek);

    /// <summary>The latest day, not after this one, that is the given weekday.</summary>
    public static int WeekStart(int day, DayOfWeek firstWeekday) =>
        day - Modulo(day + WeekdayOfDayZero - (int)firstWeekday, DaysPerWeek);

    /// <summary>The remainder, which unlike that of <c>%</c> is never negative.</summary>
    public static int Modulo(int value, int divisor) => (value % divisor + divisor) % divisor;

    /// <summary>The nearest time that Noda Time can represent.</summary>
    public static long Clamp(long ticks) => Math.Clamp(ticks, MinTicks, MaxTicks);

    /// <summary>
    /// Ticks from a midnight so early that they have no sign. They divide fast, and round down.
    /// </summary>
    private static ulong SinceBeforeAllTime(long ticks) =>
        (ulong)(ticks - DayBeforeAllTime * TimeSpan.TicksPerDay);
}
