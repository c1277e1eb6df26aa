namespace Calendaring.Tests.Examples.Web;

public sealed class Feeds
{
    internal static void Serve(WebApplication app)
    {
        #region Serve
        app.MapGet("/rota.ics", (Rota db) =>
            db.Shifts.ToCalendar().InZone("Europe/London").ToIcsResult(new() { Name = "Rota" })
        );
        #endregion
    }

    [Fact]
    public void Write_and_read()
    {
        var start = new DateTime(2026, 6, 9, 6, 0, 0);
        Shift[] shifts = [new(1, "Early", start, start.AddHours(8), RoomId: 1, Rule: null, [])];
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
