using Calendaring;

Load[] loads =
[
    new(
        1,
        "Oak <Ridge>",
        new(2026, 3, 29, 1, 30, 0),
        new(2026, 3, 29, 4, 0, 0),
        Grape.Red,
        4.5m,
        null
    ),
    new(
        2,
        "Creekside",
        new(2026, 3, 2, 8, 0, 0),
        new(2026, 3, 2, 9, 15, 0),
        Grape.White,
        3m,
        "FREQ=WEEKLY;COUNT=5"
    ),
];
var calendar = loads.ToCalendar().InZone("Europe/Berlin").WithClock(new StoppedClock());
var march = calendar.Month(2026, 3);

var compiled = Pages.Month(march, tons => tons * 1200);
var loaded = CalendarTemplate
    .Load("month.sbnhtml")
    .WithExtra("price", (decimal tons) => tons * 1200)
    .Render(march);
if (compiled != loaded || !compiled.Contains("Oak &lt;Ridge&gt;"))
    throw new InvalidOperationException(
        $"The compiled and the loaded template differ:\n{compiled}\n{loaded}"
    );

Console.WriteLine(compiled);
Console.WriteLine(march.ToHtmlPage());
Console.WriteLine(calendar.WithHours("Mo-Fr 08:00-18:00").NextFreeTime(90)?.Start.ToInstant());

var exported = calendar.ToIcs();
var feed = IcsFeed.Read(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(exported)));
if (feed.ToCalendar().Month(2026, 3).Events.Count != march.Events.Count)
    throw new InvalidOperationException($"The feed has other events:\n{exported}");
Console.WriteLine(feed.ToCalendar().ToIcs());

// Loaded, the built-in templates read nearly every member that trimming could take away.
var day = new DateOnly(2026, 3, 29);
Check(march, BuiltInTemplate.Month);
Check(calendar.Months(2026, 3, 2), BuiltInTemplate.Months);
Check(calendar.Days(day, 14), BuiltInTemplate.Days);
Check(calendar.Week(day), BuiltInTemplate.TimeGrid);
Check(calendar.KpiMonth(2026, 3), BuiltInTemplate.Kpi);
Check(calendar.Heatmap(), BuiltInTemplate.Heatmap);
Check(calendar.Agenda(day, day.AddDays(6)), BuiltInTemplate.Agenda);
Check(calendar.Timeline(day, 2), BuiltInTemplate.Timeline);
Check(
    RepeatChoice
        .Create(new NodaTime.LocalDate(2026, 3, 2), pattern: RepeatPattern.Weekly)
        .ToCalendar()
        .WithClock(new StoppedClock())
        .RepeatPicker(),
    BuiltInTemplate.RepeatPicker
);
Console.WriteLine(CalendarTemplate.Load(BuiltInTemplate.TimeGridSvg).Render(calendar.Week(day)));

static void Check<T, TView>(CalendarView<T, TView> view, string template)
    where TView : CalendarView<T, TView> =>
    Console.WriteLine(
        CalendarTemplate.Load(template).Render(view) is var html && html == view.ToHtml()
            ? html
            : throw new InvalidOperationException($"{template} differs when loaded.")
    );

[CalendarEvent]
sealed record Load(
    [EventId] int Id,
    [EventTitle] string Block,
    [EventStart] DateTime Start,
    [EventEnd] DateTime End,
    [EventType] Grape Grape,
    [EventQuantity(Unit = "t")] decimal Tons,
    [EventRepeat] string? Rule
);

enum Grape
{
    Red,
    White,
}

sealed class StoppedClock : NodaTime.IClock
{
    public NodaTime.Instant GetCurrentInstant() => NodaTime.Instant.FromUtc(2026, 3, 15, 12, 0);
}

static partial class Pages
{
    [CompiledTemplate("month.sbnhtml")]
    public static partial string Month(MonthView<Load> view, Func<decimal, decimal> price);
}
