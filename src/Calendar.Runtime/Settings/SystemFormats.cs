using System.Globalization;
using System.Text.RegularExpressions;
using Calendaring.Time;

namespace Calendaring.Settings;

/// <summary>
/// Prints dates of a calendar system other than the Gregorian. Noda Time does the arithmetic. The
/// names are .NET's where it has them for the culture's language, and otherwise the usual Latin
/// spellings.
/// </summary>
internal sealed partial class SystemFormats
{
    // .NET names a Hebrew month only as part of a date, so these years stand in for all others.
    private const int CommonHebrewYear = 5786;
    private const int LeapHebrewYear = 5787;

    /// <summary>Empty quoted text, which prints nothing.</summary>
    private const string Nothing = "''";

    private readonly CalendarSystem system;
    private readonly DateTimeFormatInfo gregorian;
    private readonly SystemNames names;

    /// <exception cref="ArgumentException">The system is not supported.</exception>
    public SystemFormats(CalendarSystem system, CultureInfo culture)
    {
        // Names and numbers of Hebrew months follow the civil order.
        var isScriptural = system == CalendarSystem.HebrewScriptural;
        this.system = isScriptural ? CalendarSystem.HebrewCivil : system;
        gregorian = culture.DateTimeFormat;
        names = SystemNames.Of(system);
        Native = names.FindNative(culture);
    }

    /// <summary>
    /// .NET's own names and patterns for the system; null if it has none in this language.
    /// </summary>
    public DateTimeFormatInfo? Native { get; }

    /// <summary>Formats by a .NET pattern. A date that the system lacks stays Gregorian.</summary>
    public string Format(DateTimeOffset time, string pattern)
    {
        var day = DateOnly.FromDateTime(time.DateTime).DayNumber - Epoch.BclDay;
        if (!CalendarMonth.Supported(system).Contains(day))
            return time.ToString(pattern, gregorian);

        var date = Epoch.ToDate(day).WithCalendar(system);
        if (NativeAgrees(time.DateTime, date))
            return time.ToString(pattern, Native);

        return time.ToString(WithDateFilledIn(pattern, date), gregorian);
    }

    /// <summary>
    /// Quoted or escaped text, or a field that may depend on the calendar system.
    /// </summary>
    [GeneratedRegex("""'[^']*'|"[^"]*"|\\.|%|d+|M+|y+|g+""")]
    private static partial Regex Field();

    private static string Quote(string text) => $"'{text}'";

    private static string QuoteNumber(int number, int minDigits = 1)
    {
        var format = minDigits == 1 ? "0" : "00";
        return Quote(number.ToString(format, CultureInfo.InvariantCulture));
    }

    /// <summary>
    /// .NET's calendars cover fewer years, and some begin a month on another day.
    /// </summary>
    private bool NativeAgrees(DateTime time, LocalDate date) =>
        Native?.Calendar is { } calendar
        && time > calendar.MinSupportedDateTime
        && time < calendar.MaxSupportedDateTime
        && calendar.GetDayOfMonth(time) == date.Day;

    /// <summary>
    /// The pattern with its day, month and year as quoted text. .NET still prints the weekday and
    /// the time.
    /// </summary>
    private string WithDateFilledIn(string pattern, LocalDate date)
    {
        var isStandard = pattern.Length == 1;
        var custom = isStandard ? gregorian.GetAllDateTimePatterns(pattern[0])[0] : pattern;
        var filledIn = Field().Replace(custom, field => FillIn(field.Value, date));

        // A lone letter that is left would be taken for a standard pattern.
        return filledIn + Nothing;
    }

    private string FillIn(string field, LocalDate date) =>
        field switch
        {
            ['\'' or '"' or '\\', ..] => field,
            ['%' or 'g', ..] => Nothing,
            ['d', 'd', 'd', ..] => field,
            ['d', ..] => QuoteNumber(date.Day, minDigits: field.Length),
            ['M', 'M', 'M', ..] => Quote(MonthName(date)),
            ['M', ..] => QuoteNumber(date.Month, minDigits: field.Length),
            _ => QuoteNumber(date.Year),
        };

    private string MonthName(LocalDate date)
    {
        if (names.IsHebrew)
            return HebrewMonthName(date);
        if (Native is not null)
            return Native.GetMonthName(date.Month);

        return names.Latin?[date.Month - 1] ?? gregorian.GetMonthName(date.Month);
    }

    private string HebrewMonthName(LocalDate date)
    {
        var isLeap = system.IsLeapYear(date.Year);
        if (Native is null)
        {
            var latin = isLeap ? LatinMonthNames.HebrewLeap : LatinMonthNames.Hebrew;
            return latin[date.Month - 1];
        }

        var year = isLeap ? LeapHebrewYear : CommonHebrewYear;
        var firstOfMonth = new DateTime(year, date.Month, day: 1, Native.Calendar);
        return firstOfMonth.ToString("MMMM", Native);
    }
}
