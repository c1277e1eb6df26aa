using NodaTime;

namespace Calendaring.Trials;

/// <summary>An event of the trials that are timed in a browser.</summary>
[CalendarEvent]
public sealed record Talk(
    [EventId] int Id,
    [EventTitle] string Title,
    [EventStart] DateTime Start,
    [EventEnd] DateTime End
)
{
    public const int Weeks = 8;
    public const int PerWeek = 2_000;

    public static readonly DateTime FirstDay = new(2026, 3, 1);

    private static readonly Random Chance = new(1);
    private static readonly Talk[] All = [.. Enumerable.Range(0, Weeks * PerWeek).Select(AtRandom)];

    /// <summary>Those that start from one time until just before another.</summary>
    public static IEnumerable<Talk> Between(DateTime start, DateTime end) =>
        All.Where(talk => talk.Start >= start && talk.Start < end);

    public static Task<IEnumerable<Talk>> LoadAsync(LocalDate first, LocalDate last) =>
        Task.FromResult(
            Between(first.ToDateTimeUnspecified(), last.PlusDays(1).ToDateTimeUnspecified())
        );

    /// <summary>A talk of one to three hours, on a quarter hour from 8:00 to 20:45.</summary>
    private static Talk AtRandom(int id)
    {
        var week = id / PerWeek;
        var day = FirstDay.AddDays(week * 7 + Chance.Next(7));
        var start = day.AddHours(8).AddMinutes(15 * Chance.Next(52));
        var end = start.AddMinutes(15 * Chance.Next(4, 13));
        return new Talk(id, $"Week {week}, talk {id}", start, end);
    }
}
