using System.Globalization;
using Calendaring;
using NodaTime;

namespace Harvest;

public static class Winery
{
    public static DateTimeZone Zone { get; } = DateTimeZoneProviders.Tzdb["Europe/Lisbon"];

    public static IReadOnlyDictionary<string, string> Languages { get; } =
        new OrderedDictionary<string, string>
        {
            ["en-GB"] = "English",
            ["fr-FR"] = "Français",
            ["de-DE"] = "Deutsch",
            ["es-ES"] = "Español",
            ["he-IL"] = "עברית",
        };

    /// <summary>
    /// The library has no Hebrew words of its own. Those that are not given here stay English.
    /// </summary>
    private static CalendarText Hebrew { get; } =
        new()
        {
            Today = "היום",
            AllDay = "כל היום",
            DayView = "יום",
            WeekView = "שבוע",
            MonthView = "חודש",
            AgendaView = "סדר יום",
        };

    /// <summary>The winery's zone, and the request's language.</summary>
    public static EventCalendar<T> Localized<T>(this EventCalendar<T> calendar)
    {
        var localized = calendar.InZone(Zone).InCulture(CultureInfo.CurrentCulture);
        return CultureInfo.CurrentCulture.Name == "he-IL" ? localized.WithText(Hebrew) : localized;
    }
}
