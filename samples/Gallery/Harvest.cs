using Calendaring;
using NodaTime;

namespace Gallery;

/// <summary>A made-up harvest, the same on every run.</summary>
public static class Harvest
{
    public static readonly LocalDate Monday = new(2026, 9, 14);

    private static readonly string[] Blocks =
    [
        "Oak Ridge",
        "Creekside",
        "Long Acre",
        "Old Vines",
        "Stony Hill",
        "Windmill",
        "South Slope",
        "The Terraces",
    ];

    /// <summary>
    /// About so many loads a day, for some days on either side of <see cref="Monday"/>.
    /// </summary>
    public static EventCalendar<Load> Of(double perDay, int days = 25)
    {
        var random = new Random(7);
        var loads = Enumerable
            .Range(0, (int)(perDay * 2 * days))
            .Select(id =>
            {
                var start = Monday
                    .PlusDays(random.Next(-days, days))
                    .At(new(5, 0))
                    .PlusMinutes(15 * random.Next(52));
                return new Load(
                    id,
                    $"{Blocks[random.Next(Blocks.Length)]} {random.Next(1, 13)}",
                    start,
                    start.PlusMinutes(60 + 15 * random.Next(5)),
                    (LoadStatus)random.Next(3),
                    (Grape)(random.Next(5) % 3),
                    $"Press {random.Next(1, 5)}",
                    random.Next(10, 120) / 10m
                );
            });
        Load[] longer =
            perDay == 0
                ? []
                :
                [
                    new(
                        -1,
                        "Cooperage visit",
                        Monday.PlusDays(1).AtMidnight(),
                        Monday.PlusDays(3).AtMidnight(),
                        AllDay: true
                    ),
                    new(
                        -2,
                        "Bottling line service",
                        Monday.PlusDays(5).AtMidnight(),
                        Monday.PlusDays(8).AtMidnight(),
                        AllDay: true
                    ),
                ];
        return loads
            .Concat(longer)
            .ToCalendar()
            .InZone("America/Los_Angeles")
            .InCulture("en-GB")
            .WithClock(new Wednesday());
    }

    private sealed class Wednesday : IClock
    {
        public Instant GetCurrentInstant() => Instant.FromUtc(2026, 9, 16, 18, 20);
    }
}
