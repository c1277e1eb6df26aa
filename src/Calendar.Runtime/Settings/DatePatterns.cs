using System.Text.RegularExpressions;

namespace Calendaring.Settings;

internal static partial class DatePatterns
{
    /// <summary>
    /// A long date pattern without its weekday, and without the punctuation that set the weekday
    /// off.
    /// </summary>
    public static string WithoutWeekday(string pattern) =>
        Weekday().Replace(pattern, "").Trim(' ', ',', '،');

    [GeneratedRegex("dddd('?ที่'?)?[,،]? ?")]
    private static partial Regex Weekday();
}
