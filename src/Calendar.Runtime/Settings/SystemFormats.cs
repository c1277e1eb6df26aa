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
    private static readonly string[] Persian =
    [
        "Farvardin",
        "Ordibehesht",
        "Khordad",
        "Tir",
        "Mordad",
        "Shahrivar",
        "Mehr",
        "Aban",
        "Azar",
        "Dey",
        "Bahman",
        "Esfand",
    ];
    private static readonly string[] Hijri =
    [
        "Muharram",
        "Safar",
        "Rabi al-Awwal",
        "Rabi al-Thani",
        "Jumada al-Ula",
        "Jumada al-Akhirah",
        "Rajab",
        "Shaban",
        "Ramadan",
        "Shawwal",
        "Dhu al-Qadah",
        "Dhu al-Hijjah",
    ];

    private static readonly string[] Hebrew =
    [
        "Tishri",
        "Heshvan",
        "Kislev",
        "Tevet",
        "Shevat",
        "Adar",
        "Nisan",
        "Iyar",
        "Sivan",
        "Tamuz",
        "Av",
        "Elul",
    ];
    private static readonly string[] HebrewLeap =
    [
        .. Hebrew[..5],
        "Adar I",
        "Adar II",
        .. Hebrew[6..],
    ];
    private static readonly string[] Coptic =
    [
        "Thout",
        "Paopi",
        "Hathor",
        "Koiak",
        "Tobi",
        "Meshir",
        "Paremhat",
        "Parmouti",
        "Pashons",
        "Paoni",
        "Epip",
        "Mesori",
        "Nasie",
    ];

    private readonly CalendarSystem system;
    private readonly DateTimeFormatInfo gregorian;
    private readonly string[]? latin;

    public SystemFormats(CalendarSystem system, CultureInfo culture)
    {
        this.system =
            system == CalendarSystem.HebrewScriptural ? CalendarSystem.HebrewCivil : system;
        gregorian = culture.DateTimeFormat;
        (latin, var home, var calendar) = system.Name switch
        {
            "Persian" => (Persian, "fa-IR", new PersianCalendar()),
            "Hijri" or "Um Al Qura" => (Hijri, "ar-SA", new UmAlQuraCalendar()),
            "Hebrew" => (Hebrew, "he-IL", new HebrewCalendar()),
            "Coptic" => (Coptic, null, null),
            "Julian" => ((string[]?)null, (string?)null, (Calendar?)null),
            _ => throw new ArgumentException(
                $"The {system.Name} calendar is not supported. Use a Gregorian, Julian, Persian, Islamic, Hebrew or Coptic one.",
                nameof(system)
            ),
        };

        bool Has(CultureInfo candidate) =>
            candidate.OptionalCalendars.Any(optional => optional.GetType() == calendar?.GetType());
        var speaker =
            Has(culture) ? culture
            : home?[..2] == culture.TwoLetterISOLanguageName ? Cultures.Find(home)
            : null;
        if (speaker is not null && Has(speaker))
        {
            Native = (DateTimeFormatInfo)speaker.DateTimeFormat.Clone();
            Native.Calendar = calendar!;
        }
    }

    /// <summary>
    /// .NET's own names and patterns for the system; null if it has none in this language.
    /// </summary>
    public DateTimeFormatInfo? Native { get; }

    public string Format(DateTimeOffset time, string pattern)
    {
        var day = DateOnly.FromDateTime(time.DateTime).DayNumber - Epoch.BclDay;
        if (!CalendarMonth.Supported(system).Contains(day))
            return time.ToString(pattern, gregorian);
        var date = Epoch.ToDate(day).WithCalendar(system);
        if (
            Native?.Calendar is { } calendar
            && time.DateTime > calendar.MinSupportedDateTime
            && time.DateTime < calendar.MaxSupportedDateTime
            && calendar.GetDayOfMonth(time.DateTime) == date.Day
        )
        {
            return time.ToString(pattern, Native);
        }

        // The day, month and year become quoted text. .NET still prints the weekday and the time.
        var custom =
            pattern.Length == 1 ? gregorian.GetAllDateTimePatterns(pattern[0])[0] : pattern;
        return time.ToString(
            Field()
                .Replace(custom, field => field.Value switch
                    {
                        ['\'' or '"' or '\\', ..] or ['d', 'd', 'd', ..] => field.Value,
                        ['%' or 'g', ..] => "''",
                        ['M', 'M', 'M', ..] => $"'{MonthName(date)}'",
                        ['d' or 'M', ..] =>
                            $"'{(field.Value[0] == 'd' ? date.Day : date.Month).ToString(field.Length == 1 ? "0" : "00", CultureInfo.InvariantCulture)}'",
                        _ => $"'{date.Year.ToString(CultureInfo.InvariantCulture)}'",
                    }) + "''",
            gregorian
        );
    }

    [GeneratedRegex("""'[^']*'|"[^"]*"|\\.|%|d+|M+|y+|g+""")]
    private static partial Regex Field();

    private string MonthName(LocalDate date)
    {
        var isLeap = latin == Hebrew && system.IsLeapYear(date.Year);
        return Native is null
                ? (isLeap ? HebrewLeap : latin)?[date.Month - 1]
                    ?? gregorian.GetMonthName(date.Month)
            : latin == Hebrew
                ? Native
                    .Calendar.ToDateTime(isLeap ? 5787 : 5786, date.Month, 1, 0, 0, 0, 0)
                    .ToString("MMMM", Native)
            : Native.GetMonthName(date.Month);
    }
}
