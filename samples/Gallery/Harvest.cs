using Calendaring;
using NodaTime;

namespace Gallery;

/// <summary>A made-up harvest, the same on every run.</summary>
public static class Harvest
{
    /// <summary>The start of the week that the gallery shows.</summary>
    public static readonly LocalDate Monday = new(2026, 9, 14);

    private const int QuarterHour = 15;
    private const int QuartersInWorkingDay = 52;

    private static readonly LocalTime Opening = new(5, 0);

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

    /// <summary>Rosé is the rarest.</summary>
    private static readonly Grape[] Grapes =
    [
        Grape.Red,
        Grape.White,
        Grape.Rosé,
        Grape.Red,
        Grape.White,
    ];

    /// <summary>
    /// About so many loads a day, for some days on either side of <see cref="Monday"/>.
    /// </summary>
    public static EventCalendar<Load> Of(double perDay, int days = 25)
    {
        var random = new Random(Seed: 7);
        var count = (int)(perDay * 2 * days);
        var loads = Enumerable.Range(0, count).Select(id => Delivery(id, days, random)).ToList();
        if (perDay != 0)
        {
            loads.Add(Chore(id: -1, "Cooperage visit", Monday.PlusDays(1), Monday.PlusDays(3)));
            loads.Add(
                Chore(id: -2, "Bottling line service", Monday.PlusDays(5), Monday.PlusDays(8))
            );
        }

        return loads
            .ToCalendar()
            .InZone("America/Los_Angeles")
            .InCulture("en-GB")
            .WithClock(new Wednesday());
    }

    /// <summary>Adds opening hours and two closures, which some of the loads do not fit.</summary>
    public static EventCalendar<Load> WithOpeningHours(EventCalendar<Load> loads)
    {
        var thursday = Monday.PlusDays(3);
        var saturday = Monday.PlusDays(5);
        Load[] closures =
        [
            new(1, "Power cut", thursday.At(new(13, 0)), thursday.At(new(16, 0))),
            Chore(id: 2, "Harvest fair", saturday, saturday),
        ];
        return loads.WithHours("Mo-Sa 06:00-18:00").WithClosures(closures.ToCalendar());
    }

    private static Load Delivery(int id, int days, Random random)
    {
        var date = Monday.PlusDays(random.Next(-days, days));
        var start = date.At(Opening).PlusMinutes(QuarterHour * random.Next(QuartersInWorkingDay));
        var vineyard = Blocks[random.Next(Blocks.Length)];
        var row = random.Next(1, 13);
        var extraMinutes = QuarterHour * random.Next(5);

        return new Load(
            id,
            Block: $"{vineyard} {row}",
            start,
            End: start.PlusHours(1).PlusMinutes(extraMinutes),
            Status: (LoadStatus)random.Next(Enum.GetValues<LoadStatus>().Length),
            Grape: Grapes[random.Next(Grapes.Length)],
            Press: $"Press {random.Next(1, 5)}",
            Tons: random.Next(10, 120) / 10m
        );
    }

    private static Load Chore(int id, string title, LocalDate first, LocalDate last) =>
        new(id, title, first.AtMidnight(), last.AtMidnight(), AllDay: true, IsBusy: false);

    /// <summary>A clock that stands still in the week shown, so that "today" is in view.</summary>
    private sealed class Wednesday : IClock
    {
        public Instant GetCurrentInstant() => Instant.FromUtc(2026, 9, 16, 18, 20);
    }
}
