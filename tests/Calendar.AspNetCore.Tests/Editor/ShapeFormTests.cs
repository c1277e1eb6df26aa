namespace Calendaring.Tests.Editor;

[CalendarEvent]
public sealed record Hire(
    [EventId] int Id,
    [EventStart] DateOnly From,
    [EventEnd(Exclusive = true)] DateOnly Until
);

[CalendarEvent]
public sealed record Talk(
    [EventId] int Id,
    [EventStart] Instant? At,
    [EventDuration] int Minutes,
    [EventField] DateTimeOffset? Reminder
);

[CalendarEvent(Utc = true)]
public sealed record Flight([EventId] int Id, [EventStart] DateTime? Leaves);

[CalendarEvent]
public sealed record Watch(
    [EventId] int Id,
    [EventDate] DateOnly Day,
    [EventStart] TimeOnly From,
    [EventEnd] TimeOnly Until,
    [EventZone] string Zone
);

/// <summary>A new record gets its times in the form that its members have.</summary>
public sealed class ShapeFormTests : FormTest
{
    private const string Hour = "form.start=2026-06-10T10:00&form.end=2026-06-10T11:30";
    private const string Days = "form.start=2026-06-10&form.end=2026-06-12";

    private readonly Shelf<Hire> hires = new(all => all.ToCalendar(), (hire, _) => hire);
    private readonly Shelf<Talk> calls = new(all => all.ToCalendar(), (call, _) => call);
    private readonly Shelf<Flight> flights = new(all => all.ToCalendar(), (flight, _) => flight);
    private readonly Shelf<Watch> watches = new(all => all.ToCalendar(), (watch, _) => watch);

    [Theory]
    [InlineData(Hour, "2026-06-10", 11)]
    [InlineData(Days, "2026-06-12", 13)]
    public async Task Dates_show_their_last_day_and_store_their_own_kind_of_end(
        string range,
        string shown,
        int stored
    )
    {
        var form = await Open($"/hires/form?{range}");

        await form.Save();

        Assert.Equal(shown, form["Until"]);
        Assert.Equal(
            new Hire(0, new(2026, 6, 10), new(2026, 6, stored)),
            Assert.Single(hires.Items)
        );
    }

    [Fact]
    public async Task Instants_are_typed_in_the_calendars_zone()
    {
        var form = await Open($"/calls/form?{Hour}");
        form["Reminder"] = "2026-06-09T18:00";

        await form.Save();

        var reminder = new DateTimeOffset(2026, 6, 9, 16, 0, 0, TimeSpan.Zero);
        Assert.Equal(new Talk(0, Utc("06-10 08:00"), 90, reminder), Assert.Single(calls.Items));
    }

    [Fact]
    public async Task A_record_in_UTC_with_no_end_has_only_a_start()
    {
        var form = await Open($"/flights/form?{Days}");

        await form.Save();

        var leaves = Assert.Single(flights.Items).Leaves.Value;
        Assert.Equal(["Leaves", "Leaves time"], form.Labels);
        Assert.Equal((new DateTime(2026, 6, 10, 7, 0, 0), DateTimeKind.Utc), (leaves, leaves.Kind));
    }

    [Fact]
    public async Task A_record_with_its_own_zone_is_stored_at_the_moment_that_was_shown()
    {
        var form = await Open($"/watches/form?{Hour}");
        form["Zone"] = "Asia/Tokio";
        Assert.NotNull((await form.Press("Save")).FaultOf("Zone"));

        form["Zone"] = "Asia/Tokyo";
        await form.Save();

        Assert.Equal(
            new Watch(0, new(2026, 6, 10), new(17, 0), new(18, 30), "Asia/Tokyo"),
            Assert.Single(watches.Items)
        );
    }

    protected override void MapMore(WebApplication app)
    {
        app.MapCalendar("/hires", hires.Setup);
        app.MapCalendar("/calls", calls.Setup);
        app.MapCalendar("/flights", flights.Setup);
        app.MapCalendar("/watches", watches.Setup);
    }
}
