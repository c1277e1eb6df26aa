using Calendaring;

Load[] loads =
[
    new(1, "Oak <Ridge>", new(2026, 3, 29, 1, 30, 0), new(2026, 3, 29, 4, 0, 0), Grape.Red, 4.5m, null),
    new(2, "Creekside", new(2026, 3, 2, 8, 0, 0), new(2026, 3, 2, 9, 15, 0), Grape.White, 3m, "FREQ=WEEKLY;COUNT=5"),
];
var calendar = loads.ToCalendar().InZone("Europe/Berlin").WithClock(new StoppedClock());
var march = calendar.Month(2026, 3);

var compiled = Pages.Month(march, tons => tons * 1200);
var loaded = CalendarTemplate.Load("month.sbnhtml").WithExtra("price", (decimal tons) => tons * 1200).Render(march);
if (compiled != loaded || !compiled.Contains("Oak &lt;Ridge&gt;") || CalendarTemplate.Load(BuiltInTemplate.Month).Render(march) != march.ToHtml())
    throw new InvalidOperationException($"The compiled and the loaded template differ:\n{compiled}\n{loaded}");

Console.WriteLine(compiled);
Console.WriteLine(march.ToHtmlPage());
Console.WriteLine(calendar.Week(new DateOnly(2026, 3, 29)).ToSvg());

[CalendarEvent]
sealed record Load(
    [EventId] int Id,
    [EventTitle] string Block,
    [EventStart] DateTime Start,
    [EventEnd] DateTime End,
    [EventType] Grape Grape,
    [EventQuantity(Unit = "t")] decimal Tons,
    [EventRepeat] string? Rule);

enum Grape { Red, White }

sealed class StoppedClock : NodaTime.IClock
{
    public NodaTime.Instant GetCurrentInstant() => NodaTime.Instant.FromUtc(2026, 3, 15, 12, 0);
}

static partial class Pages
{
    [CompiledTemplate("month.sbnhtml")]
    public static partial string Month(MonthView<Load> view, Func<decimal, decimal> price);
}
