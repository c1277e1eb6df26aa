namespace Calendaring.Time;

/// <summary>
/// Writes ISO 8601 without allocating. Each method returns the number of characters written.
/// </summary>
internal static class IsoText
{
    public const int MaxLength = 29;

    public static int Date(Span<char> destination, int day)
    {
        if (day < -Epoch.BclDay)
            return Date(destination, Epoch.ToDate(day));
        var (year, month, dayOfMonth) = DateOnly.FromDayNumber(
            Math.Min(day, Epoch.MaxDay) + Epoch.BclDay
        );
        return Date(destination, year, month, dayOfMonth);
    }

    public static int Date(Span<char> destination, LocalDate date)
    {
        var (year, month, day) =
            date.Calendar == CalendarSystem.Iso ? date : date.WithCalendar(CalendarSystem.Iso);
        if (year >= 0)
            return Date(destination, year, month, day);
        destination[0] = '-';
        return 1 + Date(destination[1..], -year, month, day);
    }

    public static int Timestamp(Span<char> destination, long wallTicks, int? offsetSeconds)
    {
        var length = Date(destination, Epoch.DayOf(wallTicks));
        destination[length++] = 'T';
        length += Time(
            destination[length..],
            (int)(Epoch.TickOfDay(wallTicks) / TimeSpan.TicksPerSecond)
        );
        return offsetSeconds is { } offset
            ? length + Offset(destination[length..], offset)
            : length;
    }

    public static int Time(Span<char> destination, int secondOfDay)
    {
        Digits.Pair(destination, 0, secondOfDay / 3600);
        destination[2] = destination[5] = ':';
        Digits.Pair(destination, 3, secondOfDay / 60 % 60);
        Digits.Pair(destination, 6, secondOfDay % 60);
        return 8;
    }

    /// <summary>Writes +02:00. Seconds appear only in the local mean times of the past.</summary>
    public static int Offset(Span<char> destination, int seconds)
    {
        destination[0] = seconds < 0 ? '-' : '+';
        Time(destination[1..], Math.Abs(seconds));
        return seconds % 60 == 0 ? 6 : 9;
    }

    private static int Date(Span<char> destination, int year, int month, int day)
    {
        Digits.Pair(destination, 0, year / 100);
        Digits.Pair(destination, 2, year % 100);
        destination[4] = destination[7] = '-';
        Digits.Pair(destination, 5, month);
        Digits.Pair(destination, 8, day);
        return 10;
    }
}
