using System.Collections.Concurrent;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Calendaring.Tests;

[CalendarEvent]
public sealed record Job(
    [EventId] int Id,
    [EventTitle] string Name,
    [EventStart] LocalDateTime Start,
    [EventEnd] LocalDateTime End,
    [EventSlot] string Room,
    [EventQuantity] int Size = 2,
    [EventRepeat] string Rule = null,
    [EventExcludedDates] List<LocalDateTime> Skipped = null,
    [EventAllDay] bool AllDay = false
);

/// <summary>A series with no member for its exceptions.</summary>
[CalendarEvent]
public sealed record Drill(
    [EventId] int Id,
    [EventStart] LocalDateTime Start,
    [EventRepeat] string Rule
);

/// <summary>
/// A real server on a free port, with a few jobs in memory. It is Tuesday 9 June 2026, 10:00.
/// </summary>
public sealed class Site : IAsyncDisposable
{
    private WebApplication app;

    public ConcurrentDictionary<int, Job> Jobs { get; } =
        new(
            new Job[]
            {
                new(1, "Crush", At("06-09 08:00"), At("06-09 09:30"), "A"),
                new(2, "Rack", At("06-11 12:00"), At("06-11 13:00"), "B", 3),
                new(
                    3,
                    "Wash",
                    At("06-05 14:00"),
                    At("06-05 15:00"),
                    "B",
                    Rule: "FREQ=WEEKLY;COUNT=4"
                ),
                new(4, "Locked", At("06-11 15:00"), At("06-11 16:00"), "A"),
            }.ToDictionary(job => job.Id)
        );

    public Func<CalendarRequest, Task> BeforeLoad { get; set; } = _ => Task.CompletedTask;

    /// <summary>What a Blazor page awaits before it gives its records.</summary>
    public Func<CalendarRange, Task> BeforeRange { get; set; } = _ => Task.CompletedTask;

    public EditResult Outcome { get; set; } = EditResult.Saved;

    public RepeatChoice Choice { get; private set; } =
        RepeatChoice.Create(new LocalDate(2026, 6, 9), new LocalDate(2026, 6, 30));

    public string Url => app.Urls.Single();

    public static async Task<Site> Start(
        Action<Site, WebApplication> more = null,
        bool hasBlazor = false
    )
    {
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions { ApplicationName = typeof(Site).Assembly.GetName().Name }
        );
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddAuthentication().AddCookie();
        builder.Services.AddOutputCache();
        builder.Services.AddRazorPages();
        builder.Services.AddControllersWithViews();
        var components = builder.Services.AddRazorComponents();
        var site = new Site();
        if (hasBlazor)
        {
            components.AddInteractiveServerComponents();
            builder.Services.AddSingleton(site);
            builder.WebHost.UseStaticWebAssets();
        }

        site.app = builder.Build();
        site.app.UsePathBase("/base").UseRouting().UseAuthorization();
        site.app.MapCalendar("/jobs", site.Setup());
        site.app.MapCalendar("/plain", site.Setup(isEditable: false));
        site.app.MapRepeatPicker(
            "/repeat",
            new()
            {
                Load = _ => Task.FromResult(site.Choice),
                Save = (choice, _) =>
                    Task.FromResult(Results.Text((site.Choice = choice).ToJson())),
            }
        );
        site.app.MapRazorPages();
        if (hasBlazor)
        {
            site.app.UseAntiforgery().UseStaticFiles();
            site.app.MapRazorComponents<Blazor.App>().AddInteractiveServerRenderMode();
        }
        more?.Invoke(site, site.app);
        await site.app.StartAsync();
        return site;
    }

    public CalendarSetup<Job> Setup(bool isEditable = true) =>
        new()
        {
            Source = async request =>
            {
                await BeforeLoad(request);
                return Jobs.Values.AsQueryable().Touching(request.First, request.Last);
            },
            Calendar = (jobs, http) =>
                jobs.ToCalendar()
                    .InZone("Europe/Berlin")
                    .InCulture(http.Request.Query["culture"].FirstOrDefault() ?? "en-GB")
                    .WithClock(ClockAt("06-09 08:00")),
            Save = isEditable ? Save : null,
            CanEdit = (job, _) => job.Name != "Locked",
            AdjacentDaysChangeMonth = true,
            TracksSelectedDay = true,
            Views =
            {
                {
                    "week",
                    jobs =>
                        jobs.Week(
                            jobs.Today,
                            new()
                            {
                                FirstHour = 7,
                                LastHour = 18,
                                HourHeight = 60,
                            }
                        )
                },
                { "month", jobs => jobs.Month(new() { MaxRows = 1 }) },
                {
                    "rooms",
                    jobs =>
                        jobs.TimeGrid(
                            jobs.Today,
                            1,
                            new()
                            {
                                Columns = TimeGridColumns.BySlot,
                                FirstHour = 7,
                                LastHour = 18,
                                HourHeight = 60,
                            }
                        )
                },
                {
                    "timeline",
                    jobs => jobs.Timeline(jobs.Today, 1, new() { FirstHour = 7, LastHour = 18 })
                },
                {
                    "own",
                    jobs => jobs.Month(),
                    CalendarTemplate
                        .Parse(
                            """<b class="clndr-next-button">on</b>{{ for day in days }}<p class="{{ day.classes }}">{{ day.day }}</p>{{ end }}"""
                        )
                        .Render
                },
            },
        };

    public ValueTask DisposeAsync() => app.DisposeAsync();

    public EditResult Store(Job changed, IEnumerable<Job> addedJobs)
    {
        if (Outcome == EditResult.Saved)
        {
            Jobs[changed.Id] = changed;
            foreach (var added in addedJobs)
                Jobs[Jobs.Count + 1] = added with { Id = Jobs.Count + 1 };
        }
        return Outcome;
    }

    private Task<EditResult> Save(CalendarEdit<Job> edit) =>
        Task.FromResult(Store(edit.Changed, edit.Added));
}
