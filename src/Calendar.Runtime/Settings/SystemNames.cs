using System.Globalization;

namespace Calendaring.Settings;

/// <summary>Where the names of a calendar system's months come from.</summary>
/// <param name="Latin">Their Latin spellings; null if the Gregorian names serve.</param>
/// <param name="Calendar">.NET's calendar for the system; null if it has none to use.</param>
/// <param name="HomeCulture">A culture that has that calendar.</param>
internal sealed record SystemNames(
    string[]? Latin,
    Calendar? Calendar = null,
    string? HomeCulture = null
)
{
    public bool IsHebrew => Calendar is HebrewCalendar;

    /// <exception cref="ArgumentException">The system is not supported.</exception>
    public static SystemNames Of(CalendarSystem system) =>
        system.Name switch
        {
            "Persian" => new SystemNames(LatinMonthNames.Persian, new PersianCalendar(), "fa-IR"),
            "Hijri" or "Um Al Qura" => new SystemNames(
                LatinMonthNames.Hijri,
                new UmAlQuraCalendar(),
                "ar-SA"
            ),
            "Hebrew" => new SystemNames(LatinMonthNames.Hebrew, new HebrewCalendar(), "he-IL"),
            "Coptic" => new SystemNames(LatinMonthNames.Coptic),
            "Julian" => new SystemNames(Latin: null),
            _ => throw new ArgumentException(
                $"The {system.Name} calendar is not supported. "
                    + "Use a Gregorian, Julian, Persian, Islamic, Hebrew or Coptic one.",
                nameof(system)
            ),
        };

    /// <summary>
    /// .NET's own names and patterns for the system; null if it has none in the culture's language.
    /// </summary>
    public DateTimeFormatInfo? FindNative(CultureInfo culture)
    {
        if (Calendar is null)
            return null;

        if (!HasCalendar(culture) && SharesHomeLanguage(culture))
            culture = Cultures.Find(HomeCulture!);
        if (!HasCalendar(culture))
            return null;

        var native = (DateTimeFormatInfo)culture.DateTimeFormat.Clone();
        native.Calendar = Calendar;
        return native;
    }

    private bool HasCalendar(CultureInfo culture) =>
        culture.OptionalCalendars.Any(optional => optional.GetType() == Calendar?.GetType());

    private bool SharesHomeLanguage(CultureInfo culture) =>
        HomeCulture?[..2] == culture.TwoLetterISOLanguageName;
}
