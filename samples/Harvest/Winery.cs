using System.Globalization;
using Calendaring;
using NodaTime;

namespace Harvest;

/// <summary>Where the winery is, and the languages that its site speaks.</summary>
public static class Winery
{
    public static DateTimeZone Zone { get; } = DateTimeZoneProviders.Tzdb["Europe/Lisbon"];

    /// <summary>Each language's own name, by culture. The first is the default.</summary>
    public static IReadOnlyDictionary<string, string> Languages { get; } =
        new OrderedDictionary<string, string>
        {
            ["en-GB"] = "English",
            ["fr-FR"] = "Français",
            ["de-DE"] = "Deutsch",
            ["es-ES"] = "Español",
            ["he-IL"] = "עברית",
        };

    /// <summary>The winery's zone, and the request's language.</summary>
    public static EventCalendar<T> Localized<T>(this EventCalendar<T> calendar) =>
        calendar.InZone(Zone).InCulture(CultureInfo.CurrentCulture);

    /// <summary>The date on the winery's clocks.</summary>
    internal static LocalDate Today() => SystemClock.Instance.GetCurrentInstant().InZone(Zone).Date;
}
