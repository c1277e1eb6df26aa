using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using Calendaring.Time;

namespace Calendaring.Settings;

/// <summary>
/// Prints dates, times and numbers for people, in one culture and calendar system. Labels that
/// views repeat are made once.
/// </summary>
internal sealed class CultureFormats
{
    private const int MinutesPerDay = 1440;

    private static readonly ConditionalWeakTable<
        CultureInfo,
        ConcurrentDictionary<CalendarSystem, CultureFormats>
    > Shared = [];

    private readonly string?[] times = new string?[MinutesPerDay];
    private readonly string?[]?[] ranges = new string?[MinutesPerDay][];
    private readonly SystemFormats? otherSystem;
    private readonly string yearMonthPattern;
    private readonly string shortDatePattern;
    private readonly string dateWithYearPattern;

    private CultureFormats(CultureInfo source, CalendarSystem system)
    {
        Source = source.IsReadOnly ? source : CultureInfo.ReadOnly((CultureInfo)source.Clone());
        System = system;
        Culture = WithGregorianMonths(Source);
        Text = CalendarText.For(source);
        otherSystem =
            system == CalendarSystem.Iso || system == CalendarSystem.Gregorian
                ? null
                : new(system, Culture);

        // The invariant culture's own patterns read "2026 June" and "June 09".
        var names = otherSystem?.Native ?? Culture.DateTimeFormat;
        var isInvariant = source.Name.Length == 0;
        yearMonthPattern = isInvariant ? "MMMM yyyy" : names.YearMonthPattern;
        shortDatePattern = isInvariant
            ? "d MMM"
            : names.MonthDayPattern.Replace("MMMM", "MMM", StringComparison.Ordinal);
        dateWithYearPattern = isInvariant
            ? "d MMM yyyy"
            : DatePatterns
                .WithoutWeekday(names.LongDatePattern)
                .Replace("MMMM", "MMM", StringComparison.Ordinal);
        LongDatePattern = isInvariant ? "dddd, d MMMM yyyy" : names.LongDatePattern;
    }

    /// <summary>The culture as it was given.</summary>
    public CultureInfo Source { get; }

    /// <summary>The culture, set to a calendar with Gregorian months.</summary>
    public CultureInfo Culture { get; }

    public CalendarSystem System { get; }

    public CalendarText Text { get; }

    public bool IsRightToLeft => Source.TextInfo.IsRightToLeft;

    private string LongDatePattern { get; }

    public static CultureFormats For(CultureInfo culture, CalendarSystem system) =>
        culture.IsReadOnly
            ? Shared
                .GetOrCreateValue(culture)
                .GetOrAdd(system, static (system, culture) => new(culture, system), culture)
            : new(culture, system);

    /// <summary>Formats a wall-clock time by a .NET pattern.</summary>
    public string Format(long wallTicks, string pattern, int offsetSeconds = 0)
    {
        var ticks = wallTicks + Epoch.BclTicks;
        if (ticks < Culture.DateTimeFormat.Calendar.MinSupportedDateTime.Ticks)
            return EventTime.OfDay(Epoch.DayOf(wallTicks)).ToString();

        // A DateTime would take "zzz" from the machine's zone.
        var hasRoom =
            ticks > TimeSpan.TicksPerDay && ticks < DateTime.MaxValue.Ticks - TimeSpan.TicksPerDay;
        var time = new DateTimeOffset(
            ticks,
            TimeSpan.FromMinutes(hasRoom ? Math.Clamp(offsetSeconds / 60, -840, 840) : 0)
        );
        return otherSystem?.Format(time, pattern) ?? time.ToString(pattern, Culture);
    }

    public string Date(int day, string pattern) => Format(day * TimeSpan.TicksPerDay, pattern);

    public string LongDate(int day) => Date(day, LongDatePattern);

    public string ShortDate(int day) => Date(day, shortDatePattern);

    public string DateWithYear(int day) => Date(day, dateWithYearPattern);

    public string MonthAndYear(int day) => Date(day, yearMonthPattern);

    public string MonthName(int day) => Date(day, "MMMM");

    public string ShortMonthName(int day) => Date(day, "MMM");

    public string Dates(DayRange days) =>
        days.Count == 1
            ? LongDate(days.First)
            : $"{(Date(days.First, "yyyy") == Date(days.Last, "yyyy") ? ShortDate(days.First) : DateWithYear(days.First))} – {DateWithYear(days.Last)}";

    public string ShortWeekday(DayOfWeek day) => Culture.DateTimeFormat.GetAbbreviatedDayName(day);

    public string Weekday(DayOfWeek day) => Culture.DateTimeFormat.GetDayName(day);

    public string TimeOfDay(int minute) =>
        times[minute] ??= new TimeOnly(minute / 60, minute % 60).ToString("t", Culture);

    /// <summary>
    /// Ranges in steps of five minutes are kept: there are few of them, and they are nearly all
    /// that schedules use.
    /// </summary>
    public string TimeRange(int from, int until)
    {
        if (from == until)
            return TimeOfDay(from);
        return from % 5 == 0 && until % 5 == 0
            ? (ranges[from] ??= new string?[MinutesPerDay / 5])[until / 5] ??= Join()
            : Join();

        string Join() => $"{TimeOfDay(from)} – {TimeOfDay(until)}";
    }

    public string Number(decimal value) =>
        value.ToString(Math.Abs(value) < 1 ? "0.####" : "#,0.##", Culture);

    /// <summary>A calendar that only renumbers the years, as the Thai one does, stays.</summary>
    private static CultureInfo WithGregorianMonths(CultureInfo source)
    {
        if (
            source.DateTimeFormat.Calendar
            is GregorianCalendar
                or ThaiBuddhistCalendar
                or JapaneseCalendar
                or TaiwanCalendar
                or KoreanCalendar
        )
            return source;
        var culture = (CultureInfo)source.Clone();
        culture.DateTimeFormat.Calendar = source
            .OptionalCalendars.OfType<GregorianCalendar>()
            .FirstOrDefault()
            ?? new GregorianCalendar();
        return CultureInfo.ReadOnly(culture);
    }
}
