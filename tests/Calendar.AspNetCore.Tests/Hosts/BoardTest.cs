using System.Globalization;
using Microsoft.AspNetCore.Http;

namespace Calendaring.Tests;

/// <summary>
/// A calendar in Berlin with one job, two named rooms and every kind of view that can be edited.
/// In a time grid, a pixel is a minute.
/// </summary>
public abstract class BoardTest(Browser browser) : PageTest(browser)
{
    private static readonly TimeGridOptions AllHours = new() { HourHeight = 60 };

    private static readonly TimeGridOptions Office = AllHours with
    {
        FirstHour = 8,
        LastHour = 18,
        HiddenDays = [DayOfWeek.Saturday, DayOfWeek.Sunday],
    };

    private static readonly TimeGridOptions ByRoom = AllHours with
    {
        Columns = TimeGridColumns.BySlot,
    };

    private static readonly TimelineOptions Shifts = new()
    {
        FirstHour = 8,
        LastHour = 18,
        ColumnWidth = 48,
    };

    private static readonly TimelineOptions ByDay = new() { Scale = TimelineScale.Days };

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

    protected override void MapMore(Site site, WebApplication app) =>
        app.MapCalendar(
            "/board",
            new CalendarSetup<Job>
            {
                Source = site.Setup().Source,
                Calendar = Configure,
                Save = site.Setup().Save,
                Views =
                {
                    { "week", jobs => jobs.Week(jobs.Today, AllHours) },
                    { "office", jobs => jobs.Week(jobs.Today, Office) },
                    { "rooms", jobs => jobs.TimeGrid(jobs.Today, 2, ByRoom) },
                    { "month", jobs => jobs.Month() },
                    { "months", jobs => jobs.Months(2026, 6, count: 2) },
                    { "shifts", jobs => jobs.Timeline(jobs.Today, 2, Shifts) },
                    { "plan", jobs => jobs.Timeline(jobs.Today, 7, ByDay) },
                },
            }
        );

    protected Task OpenWith(Job job, string query, bool touch = false)
    {
        Site.Jobs.Clear();
        Site.Jobs[1] = job;
        return Open($"/board?{query}", touch);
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

    private static EventCalendar<Job> Configure(IEnumerable<Job> jobs, HttpContext http) =>
        jobs.ToCalendar()
            .InZone("Europe/Berlin")
            .InCulture(http.Request.Query["culture"].FirstOrDefault() ?? "en-GB")
            .WeekStartsOn(DayOfWeek.Monday)
            .WithClock(ClockAt($"{http.Request.Query["today"].FirstOrDefault() ?? "06-09"} 08:00"))
            .WithSlots(
                new EventCategory("A", label: "Cellar"),
                new EventCategory("B", label: "Barn")
            );
}
