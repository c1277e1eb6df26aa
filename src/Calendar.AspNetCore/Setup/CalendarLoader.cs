using Calendaring.AspNetCore.Requests;
using Calendaring.Time;

namespace Calendaring.AspNetCore.Setup;

/// <summary>Makes the calendars of one request, all with the same settings.</summary>
internal sealed class CalendarLoader<T>
{
    private readonly CalendarSetup<T> setup;
    private readonly HttpContext http;
    private readonly Func<EventCalendar<T>, EventCalendar<T>>? loadedSettings;

    private CalendarLoader(
        CalendarSetup<T> setup,
        HttpContext http,
        Func<EventCalendar<T>, EventCalendar<T>>? loadedSettings
    )
    {
        this.setup = setup;
        this.http = http;
        this.loadedSettings = loadedSettings;
    }

    public static async Task<CalendarLoader<T>> StartAsync(CalendarSetup<T> setup, HttpContext http)
    {
        // A page with a token and versions in it is good for one person, until the next edit.
        if (setup.Save is not null)
            Replies.KeepOutOfOutputCache(http);

        var settings = setup.LoadSettings is null ? null : await setup.LoadSettings(http);
        return new CalendarLoader<T>(setup, http, settings);
    }

    /// <summary>A calendar with no records, to find out which days to load.</summary>
    public EventCalendar<T> Empty() => CalendarOf([]);

    /// <summary>A calendar of the records that touch some days.</summary>
    public async Task<EventCalendar<T>> LoadAsync(DayRange days) =>
        CalendarOf(await setup.Source(new CalendarRequest(http, days)));

    private EventCalendar<T> CalendarOf(IEnumerable<T> records)
    {
        var calendar = setup.Calendar(records, http);
        return loadedSettings is null ? calendar : loadedSettings(calendar);
    }
}
