using System.Net;

namespace Calendaring.Tests.Editor;

public sealed class BookingPageTests : FormTest
{
    private const string Ten = "/book/form?time=2026-06-10T08:00:00Z";

    [Fact]
    public async Task A_visitor_books_the_first_free_slot_in_their_own_zone()
    {
        Lessons.Items.Add(Lesson.From("06-10 10:00") with { Pupil = "Secret" });
        var times = await Visitor.Open("/book?date=2026-06-10&zone=America/New_York");
        var link = times
            .QuerySelectorAll(".cal-booking-times a")
            .Single(time => time.TextContent == "04:00");
        var form = await Open(link.GetAttribute("href"));
        form["Pupil"] = "Bea";

        var booked = await form.Press("Book", ("item.Fee", "1"), ("start-time", "13:00"));

        var page = await Visitor.Open(booked.Location);
        var stored = Lessons.Items[1];
        Assert.Equal(["Pupil", "Phone number"], form.Labels);
        Assert.Equal(
            ("Bea", "Hall", 10, null),
            (stored.Pupil, stored.Room, stored.Start.Hour, stored.Fee)
        );
        Assert.StartsWith("Booked: Wednesday", page.QuerySelector("[role=status]").TextContent);
        Assert.Contains("04:00 – 05:00. Time zone: America/New York", page.Body.TextContent);
        Assert.All([times, form.Document, page], shown =>
            Assert.DoesNotContain("Secret", shown.DocumentElement.OuterHtml)
        );
    }

    [Fact]
    public async Task A_booking_that_runs_overnight_names_its_last_day()
    {
        var page = await Visitor.Open("/days?date=2026-06-10&booked=2026-06-10T08:00:00Z");

        Assert.Contains(
            "10 June 2026, 10:00 – Thursday, 11 June 2026, 22:00.",
            page.QuerySelector("[role=status]").TextContent
        );
    }

    [Fact]
    public async Task A_chosen_slot_is_named_in_the_form_and_in_the_confirmation()
    {
        var times = await Visitor.Open("/rooms?date=2026-06-10");
        var link = times
            .QuerySelectorAll("a[href*='time=']")
            .First(time => time.TextContent.Contains("Hall"));
        var form = await Open(link.GetAttribute("href"));
        form["Pupil"] = "Bea";

        var page = await Visitor.Open((await form.Press("Book")).Location);

        Assert.Contains(", Hall.", form.Document.Body.TextContent);
        Assert.Contains(", Hall.", page.QuerySelector("[role=status]").TextContent);
    }

    [Fact]
    public async Task A_time_that_was_taken_meanwhile_is_refused_and_the_form_stays()
    {
        var form = await Open(Ten);
        form["Pupil"] = "Bea";
        Lessons.Items.AddRange(
            Lesson.From("06-10 10:00"),
            Lesson.From("06-10 10:30") with
            {
                Room = "Hall",
            }
        );

        var refused = await form.Press("Book");

        Assert.Equal((CalendarText.English.ConflictFull, "Bea"), (refused.Error, refused["Pupil"]));
        Assert.Equal(2, Lessons.Items.Count);
    }

    [Fact]
    public async Task A_booking_that_is_sent_twice_does_not_take_a_second_slot()
    {
        var form = await Open(Ten);
        form["Pupil"] = "Bea";

        await form.Press("Book");
        var again = await form.Press("Book");

        Assert.Equal(("Bea", CalendarText.English.FormSentTwice), (Stored.Pupil, again.Error));
    }

    [Theory]
    [InlineData("/book?zone=Mars", HttpStatusCode.BadRequest)]
    [InlineData("/book/form?time=soon", HttpStatusCode.BadRequest)]
    [InlineData("/book/day?day=2026-06-10", HttpStatusCode.NotFound)]
    public async Task Nothing_else_is_served(string url, HttpStatusCode status) =>
        Assert.Equal(status, (await Open(url)).Status);

    protected override void MapMore(WebApplication app)
    {
        app.MapBooking(
            "/book",
            Lessons.Setup,
            new() { Minutes = 60, Fields = [nameof(Lesson.Pupil), nameof(Lesson.Phone)] }
        );
        app.MapBooking("/days", Lessons.Setup, new() { Minutes = 36 * 60 });
        app.MapBooking("/rooms", Lessons.Setup, new() { Options = new() { ShowSlots = true } });
    }
}
