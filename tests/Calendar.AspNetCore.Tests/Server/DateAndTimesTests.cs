using System.Text.Json.Nodes;

namespace Calendaring.Tests;

[CalendarEvent]
public sealed record Duty(
    [EventId] int Id,
    [EventDate] DateOnly Day,
    [EventStart] TimeOnly? From,
    [EventEnd] TimeOnly? Until,
    [EventAllDay] bool AllDay = false
);

/// <summary>Edits of a record whose date and times of day are members of their own.</summary>
public sealed class DateAndTimesTests : IAsyncLifetime, IDisposable
{
    private static readonly TimeOnly Ten = new(10, 0);

    private readonly Visitor visitor = new();
    private Duty duty = new(1, new DateOnly(2026, 6, 9), Ten, Until: null);
    private Site site;

    public async Task InitializeAsync()
    {
        var setup = new CalendarSetup<Duty>
        {
            Source = _ => Task.FromResult<IEnumerable<Duty>>([duty]),
            Calendar = (duties, _) => duties.ToCalendar().WithClock(ClockAt("06-09 08:00")),
            Save = edit =>
            {
                duty = edit.Changed;
                return Task.FromResult(EditResult.Saved);
            },
        };
        site = await Site.Start((_, app) => app.MapCalendar("/duties", setup));
    }

    public async Task DisposeAsync() => await site.DisposeAsync();

    public void Dispose() => visitor.Dispose();

    [Fact]
    public async Task Undoing_all_day_does_not_lengthen_an_event_with_no_end()
    {
        var saved = await Post("edit", ("to", "2026-06-10"), ("until", "2026-06-10"));
        Assert.True(duty.AllDay);

        await Post("edit/undo", ("ticket", (string)saved["ticket"]));

        Assert.Equal(new Duty(1, new DateOnly(2026, 6, 9), Ten, Ten), duty);
    }

    [Fact]
    public async Task More_than_a_day_is_refused_for_its_times()
    {
        var reply = await Post("edit", ("to", "2026-06-09T10:00"), ("until", "2026-06-11T11:00"));
        Assert.Equal(CalendarText.English.EditCannotHold, (string)reply["detail"]);
    }

    private async Task<JsonNode> Post(string path, params (string Name, string Value)[] change)
    {
        var fields = Visitor.Move(await visitor.Open($"{site.Url}/duties"), "1", minutes: 0);
        fields["action"] = "place";
        foreach (var (name, value) in change)
            fields[name] = value;

        var reply = await visitor.Post($"{site.Url}/duties/{path}", fields);
        return JsonNode.Parse(await reply.Content.ReadAsStringAsync());
    }
}
