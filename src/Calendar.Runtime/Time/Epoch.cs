using NodaTime.Extensions;

namespace Calendaring.Time;

/// <summary>
/// The engine counts in plain numbers from 1970-01-01: days as int, times as long ticks.
/// </summary>
internal static class Epoch
{
    public const int BclDay = 719_162;
    public const long BclTicks = BclDay * TimeSpan.TicksPerDay;

    /// <summary>Noda Time's first and last ISO days, in the years -9998 and 9999.</summary>
    public const int MinDay = -4_371_222,
        MaxDay = 2_932_896;

    public const long MinTicks = MinDay * TimeSpan.TicksPerDay;
    public const long MaxTicks = (MaxDay + 1) * TimeSpan.TicksPerDay - 1;

    private static readonly LocalDate Start = new(1970, 1, 1);

    public static int DayOf(long ticks) =>
        (int)((ticks - MinTicks) / TimeSpan.TicksPerDay) + MinDay - (ticks < MinTicks ? 1 : 0);

    public static int DayOf(LocalDate date) =>
        Period.DaysBetween(
            Start,
            date.Calendar == CalendarSystem.Iso ? date : date.WithCalendar(CalendarSystem.Iso)
        );

    public static long TicksOf(LocalDateTime time) =>
        DayOf(time.Date) * TimeSpan.TicksPerDay + time.TickOfDay;

    public static long TickOfDay(long ticks) => ticks - DayOf(ticks) * TimeSpan.TicksPerDay;

    public static int MinuteOfDay(long ticks) => (int)(TickOfDay(ticks) / TimeSpan.TicksPerMinute);

    public static LocalDate ToDate(int day) =>
        day >= -BclDay ? DateOnly.FromDayNumber(day + BclDay).ToLocalDate() : Start.PlusDays(day);

    public static LocalDateTime ToDateTime(long ticks) =>
        ToDate(DayOf(ticks)).At(LocalTime.FromTicksSinceMidnight(TickOfDay(ticks)));

    public static DayOfWeek WeekdayOf(int day) => (DayOfWeek)Modulo(day + 4, 7);

    /// <summary>The latest day, not after this one, that is the given weekday.</summary>
    public static int WeekStart(int day, DayOfWeek firstWeekday) =>
        day - Modulo(day + 4 - (int)firstWeekday, 7);

    public static int Modulo(int value, int divisor) => (value % divisor + divisor) % divisor;

    public static long Clamp(long ticks) => Math.Clamp(ticks, MinTicks, MaxTicks);
}
