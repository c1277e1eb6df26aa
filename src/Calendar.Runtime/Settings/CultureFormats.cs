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
    private const int MinutesPerHour = 60;
    private const int MinutesPerDay = 24 * MinutesPerHour;

    /// <summary>
    /// Ranges in steps of this many minutes are kept: there are few of them, and they are nearly
    /// all that schedules use.
    /// </summary>
    private const int KeptRangeStep = 5;

    /// <summary>The long dates of so many days in a row are kept: more than a year.</summary>
    private const int KeptDays = 512;

    /// <summary>The greatest offset that a <see cref="DateTimeOffset"/> can have.</summary>
    private const int MaxOffsetMinutes = 14 * MinutesPerHour;

    private static readonly ConditionalWeakTable<
        CultureInfo,
        ConcurrentDictionary<CalendarSystem, CultureFormats>
    > ByCulture = [];

    /// <summary>By the minute of the day.</summary>
    private readonly string?[] times = new string?[MinutesPerDay];

    /// <summary>By the minute of the start, and then by the step of the end.</summary>
    private readonly string?[]?[] ranges = new string?[MinutesPerDay][];

    /// <summary>A day takes the place of any that is a multiple of the length away.</summary>
    private readonly DateText?[] longDates = new DateText?[KeptDays];

    /// <summary>Null if the months are Gregorian.</summary>
    private readonly SystemFormats? otherSystem;
    private readonly DatePatterns patterns;

    private CultureFormats(CultureInfo source, CalendarSystem system)
    {
        Source = source.IsReadOnly ? source : CultureInfo.ReadOnly((CultureInfo)source.Clone());
        System = system;
        Culture = WithGregorianMonths(Source);
        Text = CalendarText.For(source);

        var isGregorian = system == CalendarSystem.Iso || system == CalendarSystem.Gregorian;
        otherSystem = isGregorian ? null : new SystemFormats(system, Culture);

        var isInvariant = source.Name.Length == 0;
        var format = otherSystem?.Native ?? Culture.DateTimeFormat;
        patterns = isInvariant ? DatePatterns.Invariant : DatePatterns.Of(format);
    }

    /// <summary>The culture as it was given.</summary>
    public CultureInfo Source { get; }

    /// <summary>The culture, set to a calendar with Gregorian months.</summary>
    public CultureInfo Culture { get; }

    public CalendarSystem System { get; }

    public CalendarText Text { get; }

    public bool IsRightToLeft => Source.TextInfo.IsRightToLeft;

    private RangePatterns Ranges => field ??= FindRanges();

    /// <summary>The culture's formats, with no month in the form that follows a day.</summary>
    private DateTimeFormatInfo StandAlone => field ??= WithoutGenitives(Culture.DateTimeFormat);

    /// <summary>Formats are shared, unless the culture may still be changed.</summary>
    public static CultureFormats For(CultureInfo culture, CalendarSystem system)
    {
        if (!culture.IsReadOnly)
            return new CultureFormats(culture, system);

        var bySystem = ByCulture.GetOrCreateValue(culture);
        return bySystem.GetOrAdd(system, Create, culture);

        static CultureFormats Create(CalendarSystem system, CultureInfo culture) =>
            new(culture, system);
    }

    /// <summary>
    /// Formats a wall-clock time by a .NET pattern. One that is too early for the culture's
    /// calendar prints as an ISO date.
    /// </summary>
    public string Format(long wallTicks, string pattern, int offsetSeconds = 0)
    {
        if (IsTooEarly(wallTicks))
            return EventTime.OfDay(Epoch.DayOf(wallTicks)).ToString();

        // A DateTime would take "zzz" from the machine's zone.
        var time = WithOffset(wallTicks + Epoch.BclTicks, offsetSeconds);
        return otherSystem?.Format(time, pattern) ?? time.ToString(pattern, Culture);
    }

    /// <summary>Formats an <see cref="Epoch"/> day by a .NET pattern.</summary>
    public string Date(int day, string pattern) => Format(Epoch.Midnight(day), pattern);

    public string LongDate(int day)
    {
        var slot = Epoch.Modulo(day, KeptDays);
        if (longDates[slot] is { } kept && kept.Day == day)
            return kept.Text;

        var text = Date(day, patterns.LongDate);
        longDates[slot] = new DateText(day, text);
        return text;
    }

    public string ShortDate(int day) => Date(day, patterns.ShortDate);

    public string DateWithYear(int day) => Date(day, patterns.DateWithYear);

    public string MonthAndYear(int day) => WithoutDay(day, patterns.MonthAndYear);

    public string MonthName(int day) => Date(day, "MMMM");

    public string ShortMonthName(int day) => Date(day, "MMM");

    /// <summary>One date in full, or a first and a last as the culture shortens them.</summary>
    public string Dates(DayRange days)
    {
        if (days.Count == 1)
            return LongDate(days.First);
        if (!EndsAgree(days, "yyyy"))
            return Range(days, Ranges.Days, Date);

        return Range(days, EndsAgree(days, "MM") ? Ranges.DaysInMonth : Ranges.DaysInYear, Date);
    }

    /// <summary>The month of some days, or their first and last months.</summary>
    public string Months(DayRange days)
    {
        if (!EndsAgree(days, "yyyy"))
            return Range(days, Ranges.Months, WithoutDay);

        return EndsAgree(days, "MM")
            ? MonthAndYear(days.First)
            : Range(days, Ranges.MonthsInYear, WithoutDay);
    }

    /// <summary>The year of some days, or their first and last years.</summary>
    public string Years(DayRange days) =>
        EndsAgree(days, "yyyy") ? Date(days.First, "yyyy") : Range(days, Ranges.Years, Date);

    public string ShortWeekday(DayOfWeek day) => Culture.DateTimeFormat.GetAbbreviatedDayName(day);

    public string Weekday(DayOfWeek day) => Culture.DateTimeFormat.GetDayName(day);

    /// <param name="minute">The minute of the day, from 0.</param>
    public string TimeOfDay(int minute) =>
        times[minute] ?? (times[minute] = FormatTimeOfDay(minute));

    /// <summary>Two minutes of the day, or one if they are the same.</summary>
    public string TimeRange(int fromMinute, int untilMinute)
    {
        if (fromMinute == untilMinute)
            return TimeOfDay(fromMinute);

        var isKept = fromMinute % KeptRangeStep == 0 && untilMinute % KeptRangeStep == 0;
        if (!isKept)
            return FormatTimeRange(fromMinute, untilMinute);

        return ranges[fromMinute]?[untilMinute / KeptRangeStep]
            ?? KeepTimeRange(fromMinute, untilMinute);
    }

    /// <summary>Up to two decimals, or four for a number below one.</summary>
    public string Number(decimal value)
    {
        var pattern = Math.Abs(value) < 1 ? "0.####" : "#,0.##";
        return value.ToString(pattern, Culture);
    }

    /// <summary>On the first and last days, an offset could put the instant out of range.</summary>
    private static DateTimeOffset WithOffset(long bclTicks, int offsetSeconds)
    {
        var hasRoom =
            bclTicks > TimeSpan.TicksPerDay
            && bclTicks < DateTime.MaxValue.Ticks - TimeSpan.TicksPerDay;
        if (!hasRoom)
            return new DateTimeOffset(bclTicks, TimeSpan.Zero);

        var minutes = offsetSeconds / Epoch.SecondsPerMinute;
        var offset = TimeSpan.FromMinutes(Math.Clamp(minutes, -MaxOffsetMinutes, MaxOffsetMinutes));
        return new DateTimeOffset(bclTicks, offset);
    }

    private static CultureInfo WithGregorianMonths(CultureInfo source)
    {
        if (HasGregorianMonths(source.DateTimeFormat.Calendar))
            return source;

        var ownGregorian = source.OptionalCalendars.OfType<GregorianCalendar>().FirstOrDefault();
        var culture = (CultureInfo)source.Clone();
        culture.DateTimeFormat.Calendar = ownGregorian ?? new GregorianCalendar();
        return CultureInfo.ReadOnly(culture);
    }

    /// <summary>
    /// True also of a calendar that only renumbers the years, as the Thai one does.
    /// </summary>
    private static bool HasGregorianMonths(Calendar calendar) =>
        calendar
            is GregorianCalendar
                or ThaiBuddhistCalendar
                or JapaneseCalendar
                or TaiwanCalendar
                or KoreanCalendar;

    private static DateTimeFormatInfo WithoutGenitives(DateTimeFormatInfo source)
    {
        var format = (DateTimeFormatInfo)source.Clone();
        format.MonthGenitiveNames = source.MonthNames;
        format.AbbreviatedMonthGenitiveNames = source.AbbreviatedMonthNames;
        return format;
    }

    /// <summary>CLDR's patterns name no era, which a year of the Japanese calendar needs.</summary>
    private RangePatterns FindRanges()
    {
        var needsEra = Culture.DateTimeFormat.Calendar is JapaneseCalendar or TaiwanCalendar;
        var fromCldr = needsEra ? null : RangePatterns.Of(Source);
        return fromCldr is null || HidesMonthNames(fromCldr)
            ? RangePatterns.From(patterns)
            : fromCldr;
    }

    /// <summary>Czech numbers its months in ranges, but another system's are known by name.</summary>
    private bool HidesMonthNames(RangePatterns candidates) =>
        otherSystem is not null
        && patterns.ShortDate.Contains("MMM", StringComparison.Ordinal)
        && !candidates.Days.Last.Contains("MMM", StringComparison.Ordinal);

    private bool IsTooEarly(long wallTicks) =>
        wallTicks + Epoch.BclTicks < Culture.DateTimeFormat.Calendar.MinSupportedDateTime.Ticks;

    /// <summary>Whether the first and last days have the same year, or the same month.</summary>
    private bool EndsAgree(DayRange days, string field) =>
        Date(days.First, field) == Date(days.Last, field);

    private string Range(DayRange days, RangePattern pattern, Func<int, string, string> format)
    {
        var first = format(days.First, pattern.First);
        var last = format(days.Last, pattern.Last);

        // An ISO date stands in for the whole pattern, and so for its dash too.
        return IsTooEarly(Epoch.Midnight(days.First)) ? $"{first} – {last}" : first + last;
    }

    /// <summary>
    /// Formats by a pattern that has no day. .NET takes any "d" for one, even in the quoted "de" of
    /// Catalan, and would then decline the month.
    /// </summary>
    private string WithoutDay(int day, string pattern)
    {
        var midnight = Epoch.Midnight(day);
        if (!pattern.Contains('d') || otherSystem is not null || IsTooEarly(midnight))
            return Date(day, pattern);

        return new DateTime(midnight + Epoch.BclTicks).ToString(pattern, StandAlone);
    }

    private string FormatTimeOfDay(int minuteOfDay)
    {
        var (hour, minute) = Math.DivRem(minuteOfDay, MinutesPerHour);
        return new TimeOnly(hour, minute).ToString("t", Culture);
    }

    private string KeepTimeRange(int fromMinute, int untilMinute)
    {
        var byEnd = ranges[fromMinute] ??= new string?[MinutesPerDay / KeptRangeStep];
        return byEnd[untilMinute / KeptRangeStep] = FormatTimeRange(fromMinute, untilMinute);
    }

    private string FormatTimeRange(int fromMinute, int untilMinute) =>
        $"{TimeOfDay(fromMinute)} – {TimeOfDay(untilMinute)}";

    private sealed record DateText(int Day, string Text);
}
