using Calendaring.Time;

namespace Calendaring;

/// <summary>
/// How long an event lasts, as its record says it. <c>default</c> means that it does not say.
/// </summary>
public readonly struct EventLength
{
    private const long MonthsPerYear = 12;

    /// <summary>From the first time to the last. Anything longer is cut to this.</summary>
    private const long LongestTicks = Epoch.MaxTicks - Epoch.MinTicks;

    private EventLength(double ticks, Period? dateParts = null)
    {
        IsGiven = true;
        IsValid = ticks >= 0 && !HasNegativePart(dateParts);
        Ticks = IsValid ? (long)Math.Round(Math.Min(ticks, LongestTicks)) : 0;
        DateParts = dateParts;
    }

    internal bool IsGiven { get; }

    /// <summary>False if it is negative, not a number, or not given.</summary>
    internal bool IsValid { get; }

    /// <summary>The elapsed part.</summary>
    internal long Ticks { get; }

    /// <summary>The period whose years, months, weeks and days follow the wall clock.</summary>
    internal Period? DateParts { get; }

    /// <summary>Elapsed time.</summary>
    public static implicit operator EventLength(TimeSpan? length) =>
        length is { } given ? new EventLength(given.Ticks) : default;

    /// <summary>Elapsed time.</summary>
    public static implicit operator EventLength(Duration? length) =>
        length is { } given ? new EventLength(given.TotalTicks) : default;

    /// <summary>
    /// Years, months, weeks and days on the wall clock, then the rest as elapsed time.
    /// </summary>
    public static implicit operator EventLength(Period? length)
    {
        if (length is null)
            return default;

        var dateParts = length.HasDateComponent ? length : null;
        return new EventLength(ElapsedTicksOf(length), dateParts);
    }

    /// <summary>Elapsed minutes.</summary>
    public static EventLength FromMinutes(double? minutes) =>
        minutes is { } given ? new EventLength(given * TimeSpan.TicksPerMinute) : default;

    /// <summary>Adds the date parts to a wall-clock time, stopping at the end of time.</summary>
    internal long AddDateParts(long wallTicks)
    {
        if (DateParts is not { } parts)
            return wallTicks;

        var day = Epoch.DayOf(wallTicks);
        var date = Epoch.ToDate(day);
        var monthsLeft = (Epoch.MaxYear - date.Year + 1) * MonthsPerYear - date.Month;
        if (parts.Years * MonthsPerYear + parts.Months > monthsLeft)
            return Epoch.MaxTicks;

        var afterMonths = Epoch.DayOf(date.PlusYears(parts.Years).PlusMonths(parts.Months));
        var endDay = afterMonths + (long)parts.Weeks * Epoch.DaysPerWeek + parts.Days;
        if (endDay > Epoch.MaxDay)
            return Epoch.MaxTicks;

        return wallTicks + (endDay - day) * TimeSpan.TicksPerDay;
    }

    /// <summary>Adds the elapsed part to a time, stopping at the end of time.</summary>
    internal long AddElapsedPart(long ticks) => ticks + Math.Min(Ticks, Epoch.MaxTicks - ticks);

    private static bool HasNegativePart(Period? dateParts) =>
        dateParts is { Years: < 0 } or { Months: < 0 } or { Weeks: < 0 } or { Days: < 0 };

    /// <summary>
    /// The hours and all that is shorter, as a double so that they cannot overflow.
    /// </summary>
    private static double ElapsedTicksOf(Period period)
    {
        var minutes = (double)period.Hours * TimeSpan.MinutesPerHour + period.Minutes;
        var seconds = minutes * TimeSpan.SecondsPerMinute + period.Seconds;
        return seconds * TimeSpan.TicksPerSecond
            + (double)period.Milliseconds * TimeSpan.TicksPerMillisecond
            + period.Ticks
            + period.Nanoseconds / TimeSpan.NanosecondsPerTick;
    }
}
