using System.Net;

namespace Calendaring.Tests;

/// <summary>A page that is not whole never looks so.</summary>
public sealed class ReplyTests : IDisposable
{
    private const int ManyChores = 3_000;

    private readonly Visitor visitor = new();

    public void Dispose() => visitor.Dispose();

    [Theory]
    [InlineData("/faults")]
    [InlineData("/faults/fragment")]
    public async Task A_fault_late_in_a_long_page_is_an_error_with_none_of_the_page(string path)
    {
        await using var site = await Site.Start(
            (_, app) => app.MapCalendar("/faults", WeekOf(Chores(lastIsBroken: true)))
        );

        using var reply = await visitor.GetAsync(site.Url + path);

        Assert.Equal(HttpStatusCode.InternalServerError, reply.StatusCode);
        Assert.Empty(await reply.Content.ReadAsByteArrayAsync());
    }

    [Fact]
    public async Task A_long_page_states_its_length()
    {
        await using var site = await Site.Start(
            (_, app) => app.MapCalendar("/long", WeekOf(Chores(lastIsBroken: false)))
        );

        using var reply = await visitor.GetAsync($"{site.Url}/long");

        var stated = reply.Content.Headers.NonValidated["Content-Length"].ToString();
        Assert.Equal($"{(await reply.Content.ReadAsByteArrayAsync()).Length}", stated);
        Assert.Contains($"Chore {ManyChores}", await reply.Content.ReadAsStringAsync());
    }

    private static Chore[] Chores(bool lastIsBroken) =>
        [
            .. Enumerable
                .Range(1, ManyChores)
                .Select(number => new Chore(number, lastIsBroken && number == ManyChores)),
        ];

    private static CalendarSetup<Chore> WeekOf(Chore[] chores) =>
        new()
        {
            Source = _ => Task.FromResult<IEnumerable<Chore>>(chores),
            Calendar = (all, _) => all.ToCalendar().WithClock(ClockAt("06-09 08:00")),
            Views = { { "week", all => all.Week(all.Today) } },
        };

    /// <summary>Its title is first read when its card is written.</summary>
    [CalendarEvent]
    internal sealed record Chore(int Number, bool IsBroken)
    {
        [EventStart]
        public LocalDateTime Start => At("06-09 08:00").PlusMinutes(Number);

        [EventTitle]
        public string Title =>
            IsBroken ? throw new InvalidOperationException("No title.") : $"Chore {Number}";
    }
}
