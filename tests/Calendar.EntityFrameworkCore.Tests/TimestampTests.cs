namespace Calendaring.Tests;

/// <summary>PostgreSQL's timestamptz, which takes only UTC. The other tests use timestamp.</summary>
public sealed class TimestampTests
{
    [PostgresFact]
    public async Task A_DateTime_is_stored_in_UTC()
    {
        var chats = await CreateAndSplit<Chat>(chats => chats.ToCalendar());

        Assert.Equal(
            [UtcAt("06-02 09:00"), UtcAt("06-09 10:00")],
            chats.Select(chat => chat.Start).Order()
        );
        Assert.Equal([UtcAt("06-09 09:00")], chats.SelectMany(chat => chat.Skipped));
    }

    [PostgresFact]
    public async Task A_DateTimeOffset_is_stored_as_its_instant()
    {
        var flights = await CreateAndSplit<Flight>(flights => flights.ToCalendar());

        Assert.Equal(
            [UtcAt("06-02 09:00"), UtcAt("06-09 10:00")],
            flights.Select(flight => flight.Start.UtcDateTime).Order()
        );
        Assert.Equal([UtcAt("06-09 09:00")], flights.SelectMany(flight => flight.Skipped));
    }

    private static DateTime UtcAt(string time) => Utc(time).ToDateTimeUtc();

    /// <summary>Makes a series at 10:00 in London's summer, and moves its second date an hour on.</summary>
    private static async Task<List<T>> CreateAndSplit<T>(
        Func<IEnumerable<T>, EventCalendar<T>> toCalendar
    )
        where T : class
    {
        await using var site = new Site<Diary>(Engine.Postgres);
        await site.Seed();
        var desk = await site.Start<T>(
            new()
            {
                Calendar = (items, _) => toCalendar(items).InZone("Europe/London"),
                Editable = true,
                RefuseConflicts = true,
            }
        );

        await desk.Save((await desk.New("06-02 10:00")).With("item.Title", "Weekly"));
        await using var db = site.Open();
        await db.Set<T>()
            .ExecuteUpdateAsync(set =>
                set.SetProperty(item => EF.Property<string>(item, "Rule"), "FREQ=WEEKLY")
            );
        await desk.Save((await desk.Drag(1, day: 9, minutes: 60)).With("scope", "one"));
        return site.Stored<T>();
    }

    [CalendarEvent]
    public sealed record Chat(
        [EventId] int Id,
        [EventTitle] string Title,
        [EventStart] DateTime Start,
        [EventEnd] DateTime End,
        [EventRepeat] string? Rule,
        [EventExcludedDates] List<DateTime> Skipped
    );

    [CalendarEvent]
    public sealed record Flight(
        [EventId] int Id,
        [EventTitle] string Title,
        [EventStart] DateTimeOffset Start,
        [EventEnd] DateTimeOffset? End,
        [EventRepeat] string? Rule,
        [EventExcludedDates] List<DateTimeOffset> Skipped
    );

    public sealed class Diary(DbContextOptions<Diary> options) : DbContext(options)
    {
        public DbSet<Chat> Chats => Set<Chat>();

        public DbSet<Flight> Flights => Set<Flight>();
    }
}
