using System.IO.Pipelines;
using System.Text;
using static Calendaring.Tests.Feeds;

namespace Calendaring.Tests;

public class FeedLimitTests
{
    [Fact]
    public async Task A_stream_that_never_ends()
    {
        var (pipe, lines) = (
            new Pipe(),
            Encoding.ASCII.GetBytes(Repeat("X-PAD:0123456789\r\n", 4_000))
        );
        var sending = Task.Run(async () =>
        {
            while (!(await pipe.Writer.WriteAsync(lines)).IsCompleted) { }
        });
        await using (var stream = pipe.Reader.AsStream())
            Assert.Contains(
                "64,000,000",
                (
                    await Assert.ThrowsAsync<CalendarLimitException>(() =>
                        IcsFeed.ReadAsync(stream)
                    )
                ).Message
            );
        await sending;
    }

    [Fact]
    public void A_file_that_is_too_large_is_not_read_at_all()
    {
        var file = new MemoryStream(new byte[64_000_001]);
        Assert.Contains(
            "64,000,000",
            Assert.Throws<CalendarLimitException>(() => IcsFeed.Read(file)).Message
        );
        Assert.Equal(0, file.Position);
    }

    [Theory]
    [InlineData("BEGIN:X|", 1_000_000, "limit of 16")]
    [InlineData("BEGIN:X|END:X|", 1_000_000, "1,000,000")]
    public void Too_many_components(string part, int times, string limit) =>
        Assert.Contains(
            limit,
            Assert.Throws<CalendarLimitException>(() => Read(Feed(Repeat(part, times)))).Message
        );

    [Fact]
    public void A_zone_with_too_many_rules()
    {
        var rules = Repeat(
            "BEGIN:STANDARD|DTSTART:16010101T030000|TZOFFSETFROM:+0200|TZOFFSETTO:+0100|RRULE:FREQ=YEARLY|END:STANDARD|",
            101
        );
        var feed = Read(
            Feed(
                $"BEGIN:VTIMEZONE|TZID:Ours|{rules}END:VTIMEZONE|",
                Event("DTSTART;TZID=Ours:20260609T080000")
            )
        );
        Assert.Contains(
            "100",
            Assert.Throws<CalendarDataException>(() => feed.ToCalendar().InJune()).Cause
        );
    }

    [Fact]
    public void A_feed_of_50_MB_fits()
    {
        var file = new MemoryStream(51_000_000);
        file.Write("BEGIN:VCALENDAR\r\n"u8);
        var count = 0;
        while (file.Length < 50_000_000)
            file.Write(
                Encoding.ASCII.GetBytes(
                    Event(
                            $"DTSTART:20260609T080000Z|SUMMARY:Meeting|DESCRIPTION:{new string('a', 400)}",
                            $"id{count++}"
                        )
                        .Replace("|", "\r\n")
                )
            );
        file.Write("END:VCALENDAR\r\n"u8);
        file.Position = 0;
        Assert.Equal(count, IcsFeed.Read(file).ToCalendar().InJune().Count);
    }

    private static string Repeat(string text, int times) =>
        new StringBuilder().Insert(0, text, times).ToString();
}
