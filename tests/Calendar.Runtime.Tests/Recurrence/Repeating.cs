using Calendaring.Shared;
using CsCheck;

namespace Calendaring.Tests;

[CalendarEvent]
public sealed record Lesson(
    [EventStart] LocalDateTime Start,
    [EventRepeat] string? Rule,
    [EventDuration] int Minutes = 0,
    [EventZone] string Zone = null
)
{
    [EventId]
    public int Id { get; init; }

    [EventExcludedDates]
    public IReadOnlyList<LocalDateTime> Except { get; init; } = [];

    [EventAddedDates]
    public LocalDateTime[] Also { get; init; } = [];
}

[CalendarEvent]
public sealed record Market(
    [EventStart] LocalDate First,
    [EventRepeat] RepeatRule Rule,
    [EventEnd] LocalDate? Last = null
)
{
    [EventExcludedDates]
    public List<LocalDate> Except { get; init; } = [];

    [EventAddedDates]
    public IEnumerable<LocalDate> Also { get; init; }
}

internal static class Repeating
{
    /// <summary>Valid rules of every frequency, with any mix of parts.</summary>
    public static readonly Gen<string> Rules = Gen.Int.Select(seed =>
    {
        var random = new Random(seed);
        var frequency = RuleParts.Frequencies[random.Next(1, 7)];
        var (isYearly, isMonthly, isFine) = (
            frequency == "YEARLY",
            frequency == "MONTHLY",
            frequency is "HOURLY" or "MINUTELY"
        );
        string Part(bool allowed, string name, params string[] values) =>
            allowed && random.Next(3) == 0
                ? $";{name}={string.Join(',', random.GetItems(values, name.StartsWith("BY", StringComparison.Ordinal) ? random.Next(1, 4) : 1))}"
                : "";
        var weeks = Part(isYearly && random.Next(2) == 0, "BYWEEKNO", "1", "2", "20", "53", "-1");
        return $"FREQ={frequency}{(frequency == "MINUTELY" ? $";INTERVAL={random.Next(200, 2000)}" : Part(true, "INTERVAL", "2", "3", "5", "7"))}{weeks}"
            + Part(true, "BYMONTH", "1", "2", "3", "10", "12")
            + Part(frequency != "WEEKLY", "BYMONTHDAY", "1", "13", "29", "31", "-1", "-30")
            + Part((isYearly || isFine) && random.Next(2) == 0, "BYYEARDAY", "1", "60", "366", "-1")
            + Part(
                true,
                "BYDAY",
                (isYearly || isMonthly) && weeks.Length == 0
                    ? ["MO", "SU", "1FR", "-1TU", "5SA", "20MO"]
                    : WeekdayCodes.All
            )
            + Part(true, "BYHOUR", "0", "2", "3", "23")
            + Part(true, "BYMINUTE", "0", "30", "59")
            + Part(true, "BYSETPOS", "1", "2", "-1", "-3")
            + Part(true, "WKST", "SU", "TH")
            + (
                Part(true, "COUNT", "1", "5", "40", "700") is { Length: > 0 } count
                    ? count
                    : Part(true, "UNTIL", "20270301", "20261025T003000Z")
            );
    });

    public static string Starts<T>(
        this EventCalendar<T> calendar,
        string first = "01-01",
        string last = "2029-12-31"
    ) =>
        Join(
            calendar
                .Between(At(first + " 00:00").Date, At(last + " 00:00").Date)
                .Select(e =>
                    e.IsAllDay
                        ? Iso(e.FirstDate)[5..]
                        : e.Start.LocalDateTime.ToString("MM-dd'T'HH:mm", null)
                )
        );

    public static EventCalendar<Lesson> Of(params Lesson[] lessons) => lessons.ToCalendar();

    public static EventCalendar<Market> Of(params Market[] markets) => markets.ToCalendar();
}
