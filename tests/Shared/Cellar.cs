namespace Calendaring.Tests;

public enum Grape
{
    Red,
    White,
}

public sealed record Site(string Name);

[CalendarEvent]
public sealed record Load(
    [EventId] int Id,
    [EventTitle] string Block,
    [EventStart] LocalDateTime Start,
    [EventEnd] LocalDateTime End,
    [EventType] Grape Grape,
    [EventQuantity(Unit = "t")] decimal Tons,
    Site? Site = null
)
{
    public List<string> Tags { get; init; } = [];

    public Dictionary<string, int> Bins { get; init; } = new() { ["north"] = 3 };

    public System.Text.Json.Nodes.JsonObject Notes { get; init; } = new() { ["soil"] = null };

    public float Sugar { get; init; } = 0.1f;

    public int? Rating { get; init; }

    public Grape? Blend { get; init; }

    public string Broken => throw new InvalidOperationException($"Load {Id} is broken.");

    internal string Secret { get; init; } = "secret";
}

/// <summary>The view that template tests render.</summary>
public static class Cellar
{
    public static EventCalendar<Load> Calendar { get; } =
        new Load[]
        {
            new(1, "a<1", At("06-09 08:00"), At("06-09 09:30"), Grape.Red, 2.5m, new("North"))
            {
                Tags = ["dry", "old"],
                Rating = 4,
                Blend = Grape.White,
            },
            new(2, "b", At("06-09 09:00"), At("06-10 02:00"), Grape.White, 4m),
            new(3, "Café 'c'", At("06-20 14:00"), At("06-20 15:00"), Grape.Red, 1234.25m),
        }
            .ToCalendar()
            .InZone("Europe/Berlin")
            .InCulture("de-DE")
            .WithClock(ClockAt("06-09 10:00"));

    public static MonthView<Load> View { get; } = Calendar.Month(2026, 6);
}
