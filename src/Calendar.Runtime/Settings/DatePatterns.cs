using System.Globalization;
using System.Text.RegularExpressions;

namespace Calendaring.Settings;

/// <summary>The .NET patterns that views print dates by.</summary>
/// <param name="MonthAndYear">As in "June 2026".</param>
/// <param name="ShortDate">As in "9 Jun".</param>
/// <param name="DateWithYear">As in "9 Jun 2026".</param>
/// <param name="LongDate">As in "Tuesday, 9 June 2026".</param>
internal readonly partial record struct DatePatterns(
    string MonthAndYear,
    string ShortDate,
    string DateWithYear,
    string LongDate
)
{
    /// <summary>The invariant culture's own patterns read "2026 June" and "June 09".</summary>
    public static DatePatterns Invariant =>
        new(
            MonthAndYear: "MMMM yyyy",
            ShortDate: "d MMM",
            DateWithYear: "d MMM yyyy",
            LongDate: "dddd, d MMMM yyyy"
        );

    public static DatePatterns Of(DateTimeFormatInfo format) =>
        new(
            MonthAndYear: format.YearMonthPattern,
            ShortDate: WithShortMonth(format.MonthDayPattern),
            DateWithYear: WithShortMonth(WithoutWeekday(format.LongDatePattern)),
            LongDate: format.LongDatePattern
        );

    private static string WithShortMonth(string pattern) =>
        pattern.Replace("MMMM", "MMM", StringComparison.Ordinal);

    /// <summary>
    /// A long date pattern without its weekday, and without the punctuation that set the weekday
    /// off.
    /// </summary>
    private static string WithoutWeekday(string pattern) =>
        Weekday().Replace(pattern, "").Trim(' ', ',', '،');

    /// <summary>The weekday, with the Thai word or the Latin or Arabic comma after it.</summary>
    [GeneratedRegex("dddd('?ที่'?)?[,،]? ?")]
    private static partial Regex Weekday();
}
