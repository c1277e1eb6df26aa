namespace Calendaring.Time;

/// <summary>
/// Writes ISO 8601 without allocating. Each method returns the number of characters written.
/// </summary>
internal static class IsoText
{
    /// <summary>The length of -9998-01-01T00:00:00+00:00:00.</summary>
    public const int MaxLength = 29;

    /// <summary>Writes an <see cref="Epoch"/> day as 2026-06-09.</summary>
    public static int Date(Span<char> destination, int day)
    {
        var isBeforeYearOne = day < -Epoch.BclDay;
        if (isBeforeYearOne)
            return Date(destination, Epoch.ToDate(day));

        var dayNumber = Math.Min(day, Epoch.MaxDay) + Epoch.BclDay;
        var (year, month, dayOfMonth) = DateOnly.FromDayNumber(dayNumber);
        return Date(destination, year, month, dayOfMonth);
    }

    /// <summary>Writes 2026-06-09, whatever calendar system the date is in.</summary>
    public static int Date(Span<char> destination, LocalDate date)
    {
        var (year, month, dayOfMonth) = Epoch.ToIso(date);
        if (year >= 0)
            return Date(destination, year, month, dayOfMonth);

        destination[0] = '-';
        return 1 + Date(destination[1..], -year, month, dayOfMonth);
    }

    /// <summary>Writes 2026-06-09T08:00:00, and then the offset if there is one.</summary>
    public static int Timestamp(Span<char> destination, long wallTicks, int? offsetSeconds)
    {
        var length = Date(destination, Epoch.DayOf(wallTicks));
        destination[length++] = 'T';
        length += Time(destination[length..], Epoch.SecondOfDay(wallTicks));
        if (offsetSeconds is { } offset)
            length += Offset(destination[length..], offset);

        return length;
    }

    /// <summary>Writes 08:00:00.</summary>
    public static int Time(Span<char> destination, int secondOfDay)
    {
        var (hour, minute, second) = Epoch.SplitSecondOfDay(secondOfDay);
        var time = destination[.."hh:mm:ss".Length];
        Digits.Pair(time, at: 0, hour);
        time[2] = ':';
        Digits.Pair(time, at: 3, minute);
        time[5] = ':';
        Digits.Pair(time, at: 6, second);
        return time.Length;
    }

    /// <summary>Writes +02:00. Seconds appear only in the local mean times of the past.</summary>
    public static int Offset(Span<char> destination, int seconds)
    {
        destination[0] = seconds < 0 ? '-' : '+';
        Time(destination[1..], Math.Abs(seconds));
        var isWholeMinutes = seconds % Epoch.SecondsPerMinute == 0;
        return isWholeMinutes ? "+hh:mm".Length : "+hh:mm:ss".Length;
    }

    private static int Date(Span<char> destination, int year, int month, int dayOfMonth)
    {
        Digits.Pair(destination, at: 0, year / 100);
        Digits.Pair(destination, at: 2, year % 100);
        destination[4] = '-';
        Digits.Pair(destination, at: 5, month);
        destination[7] = '-';
        Digits.Pair(destination, at: 8, dayOfMonth);
        return "yyyy-mm-dd".Length;
    }
}
