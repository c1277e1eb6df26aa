using System.Reflection;
using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public sealed class MergeTests
{
    private static readonly Visit Ada = new(1, At("06-09 09:00"), At("06-09 10:00"), Urgency.High);
    private static readonly Absence Away = new(1, June(9), June(11));

    public enum Urgency
    {
        [EventColor("#dddddd")]
        Low,

        [EventColor("#990000")]
        High,
    }

    private static EventCalendar<Visit> Visits => new[] { Ada }.ToCalendar();

    private static EventCalendar<Absence> Absences => new[] { Away }.ToCalendar();

    [Fact]
    public void Each_kind_keeps_its_own_rules_of_time_and_its_own_ids()
    {
        var events = Visits.Merge(Absences).All();

        Assert.Equal("Absence:1 Visit:1", Join(events.Select(found => found.Id)));
        Assert.Equal("Absence Visit", Join(events.Select(found => found.Kind)));
        Assert.Equal(June(10), events[0].LastDate);
    }

    [Fact]
    public void The_first_calendars_settings_hold_and_the_seconds_colours_stay()
    {
        var both = Absences.InZone("Europe/Berlin").Merge(Visits.InZone("Asia/Tokyo"));

        var visit = both.All()[1];

        Assert.Equal("2026-06-09T09:00:00+02:00", visit.IsoStart.ToString());
        Assert.Equal("#990000", visit.Color);
        Assert.Equal("High", Join(both.Month(2026, 6).Legend.Types));
    }

    [Fact]
    public void Calendars_of_one_type_stay_apart_by_a_number_or_a_name()
    {
        var all = Visits.Merge(Visits).Merge(Visits, kind: "urgent");

        Assert.Equal("Visit:1 Visit2:1 urgent:1", Join(all.All().Select(found => found.Id)));
        Assert.All(all.All(), found => Assert.Equal(found.Kind, all.Find(found.Key).Kind));
    }

    [Theory]
    [InlineData("Visit", "already")]
    [InlineData("a:b", "no ':'")]
    [InlineData(" ", "needs a name")]
    public void A_name_that_would_not_keep_ids_apart_is_refused(string kind, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<ArgumentException>(() => Visits.Merge(Absences, kind)).Message
        );

    [Fact]
    public void An_edit_returns_the_type_that_it_was_given()
    {
        var both = Visits.Merge(Absences);

        Assert.Equal(Away with { Back = June(13) }, both.Resize(Away, At("06-13 00:00")));
        Assert.Equal(Ada with { End = At("06-09 11:00") }, both.Resize(Ada, At("06-09 11:00")));
        var fault = Assert.Throws<ArgumentException>(() => both.Move("text", At("06-13 00:00")));
        Assert.StartsWith(
            "A String is none of this calendar's kinds: Visit, Absence.",
            fault.Message
        );
    }

    [Fact]
    public void One_occurrence_of_a_merged_series_can_be_moved()
    {
        var both = Absences.Merge(new[] { Ada with { Rule = "FREQ=DAILY;COUNT=3" } }.ToCalendar());

        var second = both.Find("Visit:1@2026-06-10T09:00:00Z");
        var edit = both.Move(second, At("06-10 14:00"), EditScope.One);

        Assert.Equal([At("06-10 09:00")], Assert.IsType<Visit>(edit.Changed).Skipped);
        Assert.Equal(At("06-10 14:00"), Assert.IsType<Visit>(Assert.Single(edit.Added)).Start);
    }

    [Fact]
    public void Only_quantities_in_the_calendars_unit_are_added_up()
    {
        var tons = Of(new Meeting("Crush", At("06-09 08:00"), Tons: 2));
        var pieces = Of(new Moment(Utc("06-09 09:00"), Amount: 40));

        var month = Absences.Merge(tons).Merge(pieces).Merge(tons).Month(2026, 6);

        Assert.Equal(
            ("t", 4m, 4),
            (month.Unit, month.On(June(9)).Quantity, month.On(June(9)).Count)
        );
    }

    [Fact]
    public void A_calendar_that_skips_bad_records_still_does_and_no_other_starts_to()
    {
        var backwards = new[] { Away with { Back = June(1) } }.ToCalendar();
        var skipped = new List<Absence>();

        Assert.Single(Visits.Merge(backwards.SkipBadRecords((item, _) => skipped.Add(item))).All());
        Assert.Single(skipped);
        var strict = Visits.SkipBadRecords((_, _) => { }).Merge(backwards);
        Assert.Equal("Back", Assert.Throws<CalendarDataException>(() => strict.All()).Member);
    }

    [Fact]
    public void A_merged_calendar_hands_on_every_member_of_the_accessor()
    {
        const BindingFlags Own =
            BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        var forwarder = typeof(EventAccessor<>).Assembly.GetType(
            "Calendaring.Events.Kinds.KindAccessor`1"
        );

        var members = typeof(EventAccessor<>).GetMethods(Own).Where(method => method.IsVirtual);

        Assert.All(members, method => Assert.NotNull(forwarder.GetMethod(method.Name, Own)));
    }

    [CalendarEvent]
    public sealed record Visit(
        [EventId] int Id,
        [EventStart] LocalDateTime Start,
        [EventEnd] LocalDateTime End,
        [EventType] Urgency Urgency,
        [EventRepeat] string Rule = null,
        [EventExcludedDates] List<LocalDateTime> Skipped = null
    );

    [CalendarEvent]
    public sealed record Absence(
        [EventId] int Id,
        [EventStart] LocalDate First,
        [EventEnd(Exclusive = true)] LocalDate Back
    );
}
