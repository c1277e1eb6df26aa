using System.Data.Common;
using Calendaring;
using NodaTime;

namespace Harvest;

/// <summary>Creates the database on first start, with a made-up harvest around today.</summary>
public static class Seed
{
    private const int MaxAttempts = 4;

    public static async Task RunAsync(IServiceProvider services)
    {
        await using var scope = services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<HarvestDb>();
        if (!await CreateAsync(db))
            return;

        var today = Winery.Today();
        var monday = today.With(DateAdjusters.PreviousOrSame(IsoDayOfWeek.Monday));
        db.AddRange(new Deliveries().Around(today.ToDateTimeUnspecified()));
        db.AddRange(Chores(monday.ToDateTimeUnspecified()));
        db.Add(ToppingRound(today));
        await db.SaveChangesAsync();
    }

    /// <returns>False if the database is there already.</returns>
    private static async Task<bool> CreateAsync(HarvestDb db)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return await db.Database.EnsureCreatedAsync();
            }
            catch (DbException) when (attempt < MaxAttempts)
            {
                // Another instance may be creating it.
                await Task.Delay(TimeSpan.FromSeconds(1));
            }
        }
    }

    private static Round ToppingRound(LocalDate today)
    {
        var choice = RepeatChoice.Create(
            today,
            today.PlusMonths(6),
            pattern: RepeatPattern.Weekly,
            weekdays: [DayOfWeek.Monday, DayOfWeek.Thursday]
        );
        return new Round { Id = Round.Topping, Choice = choice.ToJson() };
    }

    private static Load[] Chores(DateTime monday) =>
        [
            new Load
            {
                Block = "Cooperage visit",
                Start = monday.AddDays(1),
                End = monday.AddDays(3),
                AllDay = true,
            },
            new Load
            {
                Block = "Bottling line service",
                Start = monday.AddDays(5),
                End = monday.AddDays(8),
                AllDay = true,
            },
            new Load
            {
                Block = "Press wash",
                Start = monday.AddDays(-28).AddHours(6),
                End = monday.AddDays(-28).AddHours(7),
                Press = "Press 1",
                Rule = "FREQ=WEEKLY;BYDAY=MO,WE,FR",
            },
        ];
}
