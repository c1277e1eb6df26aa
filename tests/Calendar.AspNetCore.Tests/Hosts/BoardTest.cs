using System.Globalization;

namespace Calendaring.Tests;

/// <summary>
/// A calendar in Berlin with one job, two named rooms and every kind of view that can be edited.
/// In a time grid, a pixel is a minute.
/// </summary>
public abstract class BoardTest(Browser browser) : PageTest(browser)
{
    protected ILocator Ghost => Page.Locator(".cal-ghost");

    protected Job Stored => Site.Jobs[1];

    /// <summary>The stored job as "06-09 10:00 to 06-09 11:00", or with dates alone.</summary>
    protected string StoredTimes
    {
        get
        {
            var pattern = Stored.AllDay ? "MM-dd" : "MM-dd HH:mm";
            LocalDateTime[] ends = [Stored.Start, Stored.End];
            return string.Join(
                " to ",
                ends.Select(end => end.ToString(pattern, CultureInfo.InvariantCulture))
            );
        }
    }

    /// <summary>Times are as in <see cref="StoredTimes"/>.</summary>
    protected static Job JobAt(string times, string rule = null)
    {
        var isAllDay = !times.Contains(':');
        var ends = times.Split(" to ").Select(end => At(isAllDay ? $"{end} 00:00" : end)).ToArray();
        return new Job(1, "Crush", ends[0], ends[1], "A", Rule: rule, AllDay: isAllDay);
    }

    protected override void MapMore(Site site, WebApplication app)
    {
        var setup = new CalendarSetup<Job>
        {
            Source = site.Setup().Source,
            Calendar = (jobs, http) =>
                Board
                    .CalendarOf(jobs, http.Request.Query["culture"], http.Request.Query["today"])
                    .Within(
                        first: null,
                        http.Request.Query.ContainsKey("ends") ? new LocalDate(2026, 6, 30) : null
                    ),
            Save = site.Setup().Save,
            Views =
            {
                { "week", Board.Week },
                { "office", Board.OfficeWeek },
                { "rooms", Board.Rooms },
                { "month", jobs => jobs.Month() },
                { "months", Board.Months },
                { "shifts", Board.ShiftLines },
                { "plan", Board.Plan },
                { "by-room", Board.RoomsThenDays },
                { "nights", Board.Nights },
                { "night-lines", Board.NightLines },
                { "short", Board.ShortMonth },
            },
        };
        app.MapCalendar("/board", setup);
    }

    protected Task OpenWith(Job job, string query, bool touch = false)
    {
        Site.Jobs.Clear();
        Site.Jobs[1] = job;
        return Open($"{(HasBlazor ? "/blazor" : "")}/board?{query}", touch);
    }

    /// <summary>The point of a day's column at an hour, which may have a fraction.</summary>
    protected async Task<(float X, float Y)> HourOf(string date, float hour)
    {
        var hours = Day(date).Locator("[data-minutes]");
        var box = await hours.BoundingBoxAsync();
        var firstMinute = await hours.EvaluateAsync<int>("axis => parseInt(axis.dataset.minutes)");
        return (box.X + box.Width / 2, box.Y + hour * 60 - firstMinute);
    }

    /// <summary>
    /// A point of an element, by shares of its size, and two pixels inside it at least.
    /// </summary>
    protected static async Task<(float X, float Y)> PointIn(
        ILocator element,
        float across,
        float down
    )
    {
        var box = await element.BoundingBoxAsync();
        return (box.X + Inside(box.Width, across), box.Y + Inside(box.Height, down));

        static float Inside(float size, float share) =>
            Math.Max(Math.Min(size * share, size - 2), Math.Min(2, size / 2));
    }

    protected Task ScrollTo(int top) =>
        Page.EvaluateAsync($"document.querySelector('.cal-scroll').scrollTop = {top}");

    protected async Task AssertSaved(string times)
    {
        await Expect(Message.Locator(".cal-undo")).ToBeVisibleAsync();
        Assert.Equal(times, StoredTimes);
    }
}
