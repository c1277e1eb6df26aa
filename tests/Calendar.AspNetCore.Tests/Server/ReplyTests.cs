using System.Net;
using System.Text.RegularExpressions;

namespace Calendaring.Tests;

/// <summary>A page that is not whole never looks so.</summary>
public sealed class ReplyTests : IDisposable
{
    private const int FewChores = 20;
    private const int ManyChores = 3_000;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Visitor visitor = new();

    public void Dispose() => visitor.Dispose();

    [Theory]
    [InlineData("/faults")]
    [InlineData("/faults/fragment")]
    public async Task A_fault_in_a_short_page_is_an_error_with_none_of_the_page(string path)
    {
        await using var site = await Serve("/faults", Chores(FewChores, lastIsBroken: true));

        using var reply = await visitor.GetAsync(site.Url + path);

        Assert.Equal(HttpStatusCode.InternalServerError, reply.StatusCode);
        Assert.Empty(await reply.Content.ReadAsByteArrayAsync());
    }

    [Theory]
    [InlineData("/faults", "1.1")]
    [InlineData("/faults", "1.0")]
    [InlineData("/faults/fragment", "1.1")]
    public async Task A_fault_late_in_a_long_page_breaks_the_connection(string path, string http)
    {
        await using var site = await Serve("/faults", Chores(ManyChores, lastIsBroken: true));
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        client.DefaultRequestVersion = Version.Parse(http);

        await Assert.ThrowsAsync<HttpRequestException>(() => client.GetAsync(site.Url + path));
    }

    [Fact]
    public async Task A_short_page_states_its_length()
    {
        await using var site = await Serve("/short", Chores(FewChores));

        using var reply = await visitor.GetAsync($"{site.Url}/short");

        var stated = reply.Content.Headers.NonValidated["Content-Length"].ToString();
        Assert.Equal($"{(await reply.Content.ReadAsByteArrayAsync()).Length}", stated);
    }

    [Fact]
    public async Task A_long_page_starts_to_arrive_before_its_end_is_written()
    {
        using var firstBytesRead = new ManualResetEventSlim();
        var chores = Chores(ManyChores);
        chores[^1] = chores[^1] with { OnRead = () => Assert.True(firstBytesRead.Wait(Patience)) };
        await using var site = await Serve("/long", chores);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });

        using var page = new StreamReader(await client.GetStreamAsync($"{site.Url}/long"));
        Assert.Equal('<', page.Read());
        firstBytesRead.Set();

        var rest = await page.ReadToEndAsync();
        var titles = Regex.Matches(rest, @">Chore (\d+)<").Select(title => title.Groups[1].Value);
        Assert.Equal(chores.Select(chore => $"{chore.Number}"), titles);
        Assert.EndsWith("</html>", rest.TrimEnd());
    }

    private static Chore[] Chores(int count, bool lastIsBroken = false)
    {
        Chore[] chores = [.. Enumerable.Range(1, count).Select(number => new Chore(number))];
        if (lastIsBroken)
            chores[^1] = new Chore(count, () => throw new InvalidOperationException("No title."));
        return chores;
    }

    private static Task<Site> Serve(string path, Chore[] chores) =>
        Site.Start((_, app) => app.MapCalendar(path, WeekOf(chores)));

    private static CalendarSetup<Chore> WeekOf(Chore[] chores) =>
        new()
        {
            Source = _ => Task.FromResult<IEnumerable<Chore>>(chores),
            Calendar = (all, _) => all.ToCalendar().WithClock(ClockAt("06-09 08:00")),
            Views = { { "week", all => all.Week(all.Today) } },
        };

    /// <summary>Its title is first read when its card is written.</summary>
    [CalendarEvent]
    internal sealed record Chore(int Number, Action OnRead = null)
    {
        [EventStart]
        public LocalDateTime Start => At("06-09 08:00").PlusMinutes(Number);

        [EventTitle]
        public string Title
        {
            get
            {
                OnRead?.Invoke();
                return $"Chore {Number}";
            }
        }
    }
}
