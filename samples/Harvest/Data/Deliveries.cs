namespace Harvest;

/// <summary>Makes up a season of deliveries, the same on every run.</summary>
internal sealed class Deliveries
{
    private const int DaysBefore = 270;
    private const int DaysAfter = 90;

    private const int OpeningHour = 7;
    private const int QuarterHour = 15;
    private const int QuartersInWorkingDay = 36;
    private const int Presses = 3;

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

    private static readonly LoadStatus[] OpenStatuses = [LoadStatus.Confirmed, LoadStatus.Blocked];

    private readonly Random random = new(Seed: 11);

    public IEnumerable<Load> Around(DateTime today)
    {
        for (var day = -DaysBefore; day <= DaysAfter; day++)
        {
            var opening = today.AddDays(day).AddHours(OpeningHour);
            var count = CountOn(day);
            for (var i = 0; i < count; i++)
            {
                // The loads are spread over the day, and take the presses in turn.
                var due = opening.AddMinutes(QuarterHour * (QuartersInWorkingDay * i / count));
                yield return Delivery(due, press: 1 + i % Presses, isLongPast: day < -2);
            }
        }
    }

    /// <summary>A bell curve that peaks today, with up to two more loads by chance.</summary>
    private int CountOn(int day)
    {
        const double Peak = 8;
        const double Spread = 5000;
        const double Noise = 2.2;

        var expected = Peak * Math.Exp(-day * day / Spread);
        return (int)(expected + Noise * random.NextDouble());
    }

    private Load Delivery(DateTime due, int press, bool isLongPast)
    {
        var start = due.AddMinutes(MinutesUnderAnHour());
        return new Load
        {
            Block = $"{OneOf(Blocks)} {random.Next(1, 13)}",
            Start = start,
            End = start.AddHours(1).AddMinutes(MinutesUnderAnHour()),
            Status = Status(isLongPast),
            Grape = OneOf(Grapes),
            Press = $"Press {press}",
            Tons = random.Next(15, 110) / 10.0,
        };
    }

    /// <summary>Four in five of the loads that are long past have been loaded.</summary>
    private LoadStatus Status(bool isLongPast)
    {
        var isLoaded = isLongPast && random.Next(5) > 0;
        return isLoaded ? LoadStatus.Loaded : OneOf(OpenStatuses);
    }

    private int MinutesUnderAnHour() => QuarterHour * random.Next(4);

    private T OneOf<T>(T[] choices) => choices[random.Next(choices.Length)];
}
