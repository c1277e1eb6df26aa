namespace Calendaring.Tests.Examples.Web;

public sealed class Feeds
{
    [Fact]
    public void Write_and_read()
    {
        Shift[] shifts = [new(1, "Early", new(2026, 6, 9, 6, 0, 0), new(2026, 6, 9, 14, 0, 0))];
        #region Write
        string ics = shifts
            .ToCalendar()
            .InZone("Europe/London")
            .ToIcs(new() { Name = "Rota", UidDomain = "rota.example.com" });
        #endregion

        using var stream = new MemoryStream(System.Text.Encoding.UTF8.GetBytes(ics));
        #region Read
        IcsFeed feed = IcsFeed.Read(stream);
        string page = feed.ToCalendar().InZone("Europe/London").Month(2026, 6).ToHtmlPage();
        #endregion
        Assert.Contains("2026-06-09T06:00:00+01:00", page);
    }
}
