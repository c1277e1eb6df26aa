using System.Text.Json.Nodes;

namespace Calendaring.Tests;

#region Record
[CalendarEvent]
public sealed record Work(
    [EventTitle] string Task,
    [EventSlot] string Person,
    [EventStart] DateTime Start,
    [EventDuration] int Minutes,
    decimal Fee
);
#endregion

#region Methods
public static partial class Reports
{
    [CompiledTemplate("Templates/Cookbook/timesheet.sbnhtml")]
    public static partial string Timesheet(MonthView<Work> view);

    [CompiledTemplate("Templates/Cookbook/export.sbntxt")]
    public static partial string Export(MonthView<Work> view);

    [CompiledTemplate("Templates/Cookbook/feed.sbntxt")]
    public static partial string Feed(MonthView<Work> view);

    [CompiledTemplate("Templates/Cookbook/email.sbntxt")]
    public static partial string Email(MonthView<Work> view, string person);
}
#endregion

public class CookbookExamples
{
    private static readonly Work[] Records =
    [
        new("Prune, then tie", "Zoe", new(2026, 6, 2, 8, 0, 0), 510, 212.50m),
        new("=Press", "Émile", new(2026, 6, 3, 9, 0, 0), 90, 45.25m),
        new("R&D", "Zoe", new(2026, 6, 4, 6, 0, 0), 1020, 425.10m),
    ];

    private static readonly MonthView<Work> June = Records
        .ToCalendar()
        .InZone("Europe/London")
        .InCulture("en-GB")
        .Month(2026, 6);

    [Fact]
    public void The_timesheet_totals_each_person()
    {
        var html = Reports.Timesheet(June);
        Assert.Matches(@"(?s)Émile.*<th>1:30</th>.*Zoe.*<th>25:30</th>\s*<th>637\.60</th>", html);
        Assert.Equal(html, Load("timesheet.sbnhtml").Render(June));
    }

    [Fact]
    public void The_export_has_a_line_for_each_event()
    {
        const string Expected = """
            Date,Person,Task,Hours,Fee
            2026-06-02,Zoe,"Prune, then tie",8.5,212.50
            2026-06-03,Émile,'=Press,1.5,45.25
            2026-06-04,Zoe,R&D,17,425.10

            """;
        Assert.Equal(Expected, Reports.Export(June));
        Assert.Equal(Expected, Load("export.sbntxt").Render(June));
    }

    [Fact]
    public void The_feed_is_JSON()
    {
        var json = Reports.Feed(June);
        var last = JsonNode.Parse(json)["events"][2];
        Assert.Equal("R&D", (string)last["title"]);
        Assert.Equal("2026-06-04T06:00:00+01:00", (string)last["start"]);
        Assert.Equal(425.10m, (decimal)last["fee"]);
        Assert.Equal(json, Load("feed.sbntxt").Render(June));
    }

    [Fact]
    public void A_whole_event_can_be_written_as_JSON()
    {
        var json = CalendarTemplate.Parse("{{ events[0] | object.to_json }}").Render(June);
        var first = JsonNode.Parse(json);
        Assert.Equal("PT8H30M", (string)first["duration"]);
        Assert.Equal(212.50m, (decimal)first["item"]["fee"]);
    }

    [Fact]
    public void The_email_lists_one_persons_days()
    {
        const string Expected = """
            Hello Zoe,

            Your work in June 2026:

            Tuesday 2 June
            - 08:00 Prune, then tie

            Thursday 4 June
            - 06:00 R&D

            Hours in all: 25:30

            """;
        Assert.Equal(Expected, Reports.Email(June, "Zoe"));
        Assert.Equal(Expected, Load("email.sbntxt").WithExtra("person", "Zoe").Render(June));
    }

    [Fact]
    public void A_person_with_no_work_has_no_hours() =>
        Assert.EndsWith("Hours in all: 0:00\n", Reports.Email(June, "Al"));

    private static CalendarTemplate Load(string name) =>
        CalendarTemplate.Load($"Templates/Cookbook/{name}");
}
