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
    public static readonly Gen<string> Rules = Gen.Int.Select(seed => new RandomRule(seed).Write());

    public static string Starts<T>(
        this EventCalendar<T> calendar,
        string first = "01-01",
        string last = "2029-12-31"
    )
    {
        var found = calendar.Between(At(first + " 00:00").Date, At(last + " 00:00").Date);
        return Join(found.Select(StartOf));
    }

    public static EventCalendar<Lesson> Of(params Lesson[] lessons) => lessons.ToCalendar();

    public static EventCalendar<Market> Of(params Market[] markets) => markets.ToCalendar();

    public static string MonthAndDay(LocalDate date) => Iso(date)["2026-".Length..];

    private static string StartOf<T>(Occurrence<T> occurrence) =>
        occurrence.IsAllDay
            ? MonthAndDay(occurrence.FirstDate)
            : occurrence.Start.LocalDateTime.ToString("MM-dd'T'HH:mm", null);
}
