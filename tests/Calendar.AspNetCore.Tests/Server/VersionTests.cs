using System.Text.Json;

namespace Calendaring.Tests;

/// <summary>What a page tells the script of each record that can be edited.</summary>
public sealed class VersionTests : IDisposable
{
    private static readonly Errand Plain = new("1", At("06-09 08:00"), At("06-09 09:00"));

    private readonly Visitor visitor = new();

    public void Dispose() => visitor.Dispose();

    [Fact]
    public async Task Any_id_is_listed_with_its_version_and_its_length()
    {
        string[] odd = ["it's", "<b>&amp;", "\"\\", "Zoë 😀", new('é', 30_000), new('x', 70_000)];
        string[] ids = [.. odd, .. Enumerable.Range(0, 1_000).Select(number => $"a-{number}")];

        var (versions, lengths) = await FactsOf([.. ids.Select(id => Plain with { Id = id })]);

        Assert.Equal(ids, versions.Keys);
        Assert.Equal(ids.ToDictionary(id => id, _ => 60), lengths);
    }

    [Fact]
    public async Task A_numeric_id_is_listed_by_its_digits()
    {
        Ticket[] tickets = [new(long.MinValue, June(9)), new(null, June(9)), new(7, June(9))];

        var (versions, lengths) = await FactsOf(tickets, all => all.ToCalendar());

        Assert.Equal(["-9223372036854775808", "7"], versions.Keys);
        Assert.Equal(versions.Keys, lengths.Keys);
    }

    [Fact]
    public async Task A_page_of_no_records_lists_none()
    {
        var (versions, lengths) = await FactsOf([]);

        Assert.Empty(versions);
        Assert.Empty(lengths);
    }

    [Fact]
    public async Task A_change_to_any_letter_of_a_title_gives_another_version()
    {
        const string Title = "Eleven long";
        var changed = Title.Select(
            (_, at) => Plain with { Id = $"{at}", Title = Title.Remove(at, 1).Insert(at, "_") }
        );

        var (versions, _) = await FactsOf([.. changed]);

        Assert.Equal(Title.Length, versions.Values.Distinct().Count());
    }

    [Fact]
    public async Task A_change_to_any_role_gives_another_version()
    {
        Errand[] changed =
        [
            Plain,
            Plain with
            {
                Start = At("06-09 08:15"),
            },
            Plain with
            {
                End = At("06-09 09:15"),
            },
            Plain with
            {
                Title = "UTC",
            },
            Plain with
            {
                Notes = "UTC",
            },
            Plain with
            {
                Status = "UTC",
            },
            Plain with
            {
                Kind = "UTC",
            },
            Plain with
            {
                Room = "UTC",
            },
            Plain with
            {
                Zone = "UTC",
            },
            Plain with
            {
                Cost = 0,
            },
            Plain with
            {
                Rule = "FREQ=YEARLY",
            },
            Plain with
            {
                Rule = "FREQ=YEARLY",
                Skipped = [At("06-10 08:00")],
            },
            Plain with
            {
                Rule = "FREQ=YEARLY",
                Added = [At("06-10 08:00")],
            },
        ];

        var (versions, _) = await FactsOf([
            .. changed.Select((errand, i) => errand with { Id = $"{i}" }),
        ]);

        Assert.Equal(changed.Length, versions.Values.Distinct().Count());
    }

    private Task<Facts> FactsOf(Errand[] errands) => FactsOf(errands, all => all.ToCalendar());

    private async Task<Facts> FactsOf<T>(
        T[] records,
        Func<IEnumerable<T>, EventCalendar<T>> toCalendar
    )
    {
        var setup = new CalendarSetup<T>
        {
            Source = _ => Task.FromResult<IEnumerable<T>>(records),
            Calendar = (all, _) => toCalendar(all).WithClock(ClockAt("06-09 08:00")),
            Views = { { "week", all => all.Week(all.Today) } },
            Save = _ => Task.FromResult(EditResult.Saved),
        };
        await using var site = await Site.Start((_, app) => app.MapCalendar("/errands", setup));

        var frame = (await visitor.Open($"{site.Url}/errands")).QuerySelector(".cal-frame");
        var versions = JsonElement.Parse(frame.GetAttribute("data-versions"));
        var lengths = JsonElement.Parse(frame.GetAttribute("data-editing")).GetProperty("lengths");
        return new Facts(
            versions.Deserialize<Dictionary<string, string>>(),
            lengths.Deserialize<Dictionary<string, int>>()
        );
    }

    private sealed record Facts(
        Dictionary<string, string> Versions,
        Dictionary<string, int> Lengths
    );

    [CalendarEvent]
    internal sealed record Ticket([EventId] long? Id, [EventStart] LocalDate Day);

    [CalendarEvent]
    internal sealed record Errand(
        [EventId] string Id,
        [EventStart] LocalDateTime Start,
        [EventEnd] LocalDateTime End,
        [EventTitle] string Title = null,
        [EventDescription] string Notes = null,
        [EventStatus] string Status = null,
        [EventType] string Kind = null,
        [EventSlot] string Room = null,
        [EventZone] string Zone = null,
        [EventQuantity] decimal? Cost = null,
        [EventRepeat] string Rule = null,
        [EventExcludedDates] LocalDateTime[] Skipped = null,
        [EventAddedDates] LocalDateTime[] Added = null
    );
}
