using Calendaring.Time;

namespace Calendaring;

/// <summary>
/// How long an event lasts, as its record says it. <c>default</c> means that it does not say.
/// </summary>
public readonly struct EventLength
{
    private EventLength(double ticks, Period? dateParts = null)
    {
        IsGiven = true;
        IsValid =
            ticks >= 0
            && dateParts
                is not ({ Years: < 0 } or { Months: < 0 } or { Weeks: < 0 } or { Days: < 0 });
        Ticks = IsValid ? (long)Math.Round(Math.Min(ticks, Epoch.MaxTicks - Epoch.MinTicks)) : 0;
        DateParts = dateParts;
    }

    internal bool IsGiven { get; }

    internal bool IsValid { get; }

    /// <summary>The elapsed part.</summary>
    internal long Ticks { get; }

    /// <summary>The period whose years, months, weeks and days follow the wall clock.</summary>
    internal Period? DateParts { get; }

    /// <summary>Elapsed time.</summary>
    public static implicit operator EventLength(TimeSpan? length) =>
        length is { } given ? new(given.Ticks) : default;

    /// <summary>Elapsed time.</summary>
    public static implicit operator EventLength(Duration? length) =>
        length is { } given ? new(given.TotalTicks) : default;

    /// <summary>
    /// Years, months, weeks and days on the wall clock, then the rest as elapsed time.
    /// </summary>
    public static implicit operator EventLength(Period? length) =>
        length is null
            ? default
            : new(
                ((length.Hours * 60.0 + length.Minutes) * 60 + length.Seconds)
                    * TimeSpan.TicksPerSecond
                    + (double)length.Milliseconds * TimeSpan.TicksPerMillisecond
                    + length.Ticks
                    + length.Nanoseconds / 100,
                length.HasDateComponent ? length : null
            );

    /// <summary>Elapsed minutes.</summary>
    public static EventLength FromMinutes(double? minutes) =>
        minutes is { } given ? new(given * TimeSpan.TicksPerMinute) : default;

    /// <summary>Adds the date parts to a wall-clock time, stopping at the end of time.</summary>
    internal long AddDateParts(long wallTicks)
    {
        if (DateParts is not { } parts)
            return wallTicks;
        var day = Epoch.DayOf(wallTicks);
        var date = Epoch.ToDate(day);
        if (date.Year * 12L + date.Month + parts.Years * 12L + parts.Months > 9999 * 12 + 12)
            return Epoch.MaxTicks;
        var moved =
            Epoch.DayOf(date.PlusYears(parts.Years).PlusMonths(parts.Months))
            + parts.Weeks * 7L
            + parts.Days;
        return moved > Epoch.MaxDay
            ? Epoch.MaxTicks
            : wallTicks + (moved - day) * TimeSpan.TicksPerDay;
    }
}
