using System.Data.Common;
using Calendaring;
using NodaTime;

namespace Harvest;

/// <summary>Creates the database on first start, with a made-up harvest around today.</summary>
public static class Seed
{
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

    public static async Task RunAsync(IServiceProvider services)
    {
        await using var scope = services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<HarvestDb>();
        if (!await CreateAsync(db))
            return;

        var today = SystemClock.Instance.GetCurrentInstant().InZone(Winery.Zone).Date;
        db.AddRange(
            Deliveries(today.ToDateTimeUnspecified())
                .Concat(
                    Chores(
                        today
                            .With(DateAdjusters.PreviousOrSame(IsoDayOfWeek.Monday))
                            .ToDateTimeUnspecified()
                    )
                )
        );
        db.Add(
            new Round
            {
                Id = Round.Topping,
                Choice = RepeatChoice
                    .Create(
                        today,
                        today.PlusMonths(6),
                        pattern: RepeatPattern.Weekly,
                        weekdays: [DayOfWeek.Monday, DayOfWeek.Thursday]
                    )
                    .ToJson(),
            }
        );
        await db.SaveChangesAsync();
    }

    private static async Task<bool> CreateAsync(HarvestDb db)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return await db.Database.EnsureCreatedAsync();
            }
            catch (DbException) when (attempt < 4)
            {
                // Another instance may be creating it.
                await Task.Delay(TimeSpan.FromSeconds(1));
            }
        }
    }

    private static IEnumerable<Load> Deliveries(DateTime today)
    {
        var random = new Random(11);
        for (var day = -270; day <= 90; day++)
        {
            var count = (int)(8 * Math.Exp(-day * day / 5000.0) + 2.2 * random.NextDouble());
            for (var i = 0; i < count; i++)
            {
                var start = today
                    .AddDays(day)
                    .AddHours(7)
                    .AddMinutes(15 * (36 * i / count + random.Next(4)));
                yield return new()
                {
                    Block = $"{Blocks[random.Next(Blocks.Length)]} {random.Next(1, 13)}",
                    Start = start,
                    End = start.AddMinutes(60 + 15 * random.Next(4)),
                    Status =
                        day < -2 && random.Next(5) > 0
                            ? LoadStatus.Loaded
                            : (LoadStatus)random.Next(2),
                    Grape = (Grape)(random.Next(5) % 3),
                    Press = $"Press {1 + i % 3}",
                    Tons = random.Next(15, 110) / 10.0,
                };
            }
        }
    }

    private static Load[] Chores(DateTime monday) =>
        [
            new()
            {
                Block = "Cooperage visit",
                Start = monday.AddDays(1),
                End = monday.AddDays(3),
                AllDay = true,
            },
            new()
            {
                Block = "Bottling line service",
                Start = monday.AddDays(5),
                End = monday.AddDays(8),
                AllDay = true,
            },
            new()
            {
                Block = "Press wash",
                Start = monday.AddDays(-28).AddHours(6),
                End = monday.AddDays(-28).AddHours(7),
                Press = "Press 1",
                Rule = "FREQ=WEEKLY;BYDAY=MO,WE,FR",
            },
        ];
}
