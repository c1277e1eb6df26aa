namespace Calendaring.Tests;

/// <summary>In each source, the mistake is on the second line.</summary>
public class MistakeTests
{
    private const string Start = "[CalendarEvent] record V([EventStart] DateOnly Day,\n";

    [Theory]
    [InlineData(
        """

            [CalendarEvent] record V(DateOnly Day);
            class Use { object M(V[] all) => all.ToCalendar().Month(2026, 6); }
            """,
        "CAL101 'V' has no start"
    )]
    [InlineData(
        "[CalendarEvent] record V(\n[EventStart] string When);",
        "CAL102 'When' has the type 'string'"
    )]
    [InlineData(Start + "[EventQuantity] char Tons);", "CAL102")]
    [InlineData(Start + "[EventStatus] bool Done);", "CAL102")]
    [InlineData(Start + "[EventExcludedDates] DateOnly Except);", "CAL102")]
    [InlineData(Start + "[EventAddedDates] DateTime[] Also);", "since the start is a date")]
    [InlineData(
        Start + "[EventRepeat] string Rule = \"FREQ=FORTNIGHTLY\");",
        "CAL303 FREQ has 'FORTNIGHTLY'"
    )]
    [InlineData(
        """
            [CalendarEvent] record V([EventStart] DateOnly Day) {
            [EventRepeat] public string Rule => "YEARLY"; }
            """,
        "CAL303"
    )]
    [InlineData(Start + "[EventDuration] string Length);", "CAL102")]
    [InlineData(Start + "[EventAllDay] int Whole);", "CAL102")]
    [InlineData(Start + "[EventTitle] List<string> Tags);", "CAL102")]
    [InlineData(Start + "[EventZone] TimeZoneInfo Zone);", "CAL102")]
    [InlineData(
        Start + "[EventStart] DateOnly Other);",
        "CAL103 'Other' cannot be the event's start, because 'Day' already is"
    )]
    [InlineData(
        Start + "[EventEnd] Instant To);",
        "CAL104 The end 'To' is a timestamp, but the start 'Day' is a date"
    )]
    [InlineData("[CalendarEvent] record V(\n[EventStart] TimeOnly From);", "CAL105")]
    [InlineData(
        "[CalendarEvent(Title = \"Day\",\nStart = \"Dya\")] record V(DateOnly Day);",
        "CAL106 'V' has no property or field 'Dya'. Did you mean 'Day'?"
    )]
    [InlineData(
        """
            class ObservablePropertyAttribute : Attribute;
            [CalendarEvent(Start = "Day")]
            class V { [ObservableProperty] DateOnly day = default; object M() => day; }
            """,
        "another source generator"
    )]
    [InlineData(
        "[CalendarEvent] class V {\n[EventStart] public DateOnly Day { private get; set; } }",
        "CAL107"
    )]
    [InlineData(
        "[CalendarEvent] class V {\n[EventStart] public static DateOnly Day { get; set; } }",
        "because it is static"
    )]
    [InlineData(
        """
            interface I {
            [EventStart] DateOnly Day { get; } }
            [CalendarEvent] class V : I { DateOnly I.Day => default; }
            """,
        "only through its interface"
    )]
    [InlineData("\n[CalendarEvent] file record V([EventStart] DateOnly Day);", "CAL108")]
    [InlineData(
        "class O {\n[CalendarEvent] private record V([EventStart] DateOnly Day); }",
        "CAL108"
    )]
    [InlineData("\n[assembly: CalendarEventFor<int[]>(Start = \"Length\")]", "CAL108")]
    [InlineData(Start + "[EventDate] DateOnly Other);", "CAL109")]
    [InlineData(Start + "[EventSubtitle(Level = 0)] string Site);", "CAL109")]
    [InlineData(Start + "[EventColor(\"red\")] string Color);", "CAL109")]
    [InlineData("[CalendarEvent] record V(\n[EventStart(Utc = true)] LocalDateTime At);", "CAL109")]
    [InlineData(
        """

            [assembly: CalendarEventFor<V>(Start = "Day")]
            [CalendarEvent] record V([EventStart] DateOnly Day);
            """,
        "CAL110"
    )]
    [InlineData("enum K {\n[EventColor(\"#99335\")] A }", "CAL111")]
    [InlineData("enum K { [EventColor(\"red\")] A,\nB }", "CAL112")]
    [InlineData(
        "enum K {\n[EventColor(\"#55bbee\", Text = \"#fff\")] A }",
        "CAL113 Text in '#fff' on '#55bbee' has a contrast of 2.1:1"
    )]
    [InlineData("\nsealed record V([EventStart] DateOnly Day);", "CAL114")]
    [InlineData(
        "record P(DateOnly Start);\n[CalendarEvent(Start = \"When.Strat\")] record V(P When);",
        "CAL106 'P' has no property or field 'Strat'. Did you mean 'Start'?"
    )]
    [InlineData(
        "record P(DateOnly Start);\n[CalendarEvent(Start = \"Wehn.Start\")] record V(P When);",
        "CAL106 'V' has no property or field 'Wehn'. Did you mean 'When'?"
    )]
    [InlineData(
        """
            record P(DateOnly Start);
            [CalendarEvent(Start = "When.Start")] class V { P? When { get; } }
            """,
        "CAL107 Generated code cannot read 'When.Start', because of 'When': it is private"
    )]
    [InlineData(Start + "[EventSlot(Label = \"Nmae\")] int Room, string Name);", "mean 'Name'?")]
    [InlineData(
        "\n[CalendarEvent(SlotLabel = \"Day\")] record V([EventStart] DateOnly Day);",
        "CAL109 SlotLabel needs a slot"
    )]
    [InlineData(Start + "[EventSlot] P Room); record P(int Floor, int Door);", "CAL102")]
    [InlineData(Start + "[EventSlot] P Room); class P { public P? Inner { get; } }", "CAL102")]
    [InlineData(
        Start + "[EventTitle] C Client); class C { public string Name => \"\"; }",
        "CAL115 'Client' has the type 'C', which prints only its own name"
    )]
    [InlineData(
        Start + "[EventId] K? Id); record struct A; struct K { public A X { get; } }",
        "CAL115"
    )]
    [InlineData(Start + "[EventSubtitle] int[,] Grid);", "CAL115")]
    [InlineData(
        """
            record C(string Name);
            [CalendarEvent(Title = nameof(V.Client.Name))]
            record V([EventStart] DateOnly Day, string Name, C Client);
            """,
        "CAL116 This nameof means the record's own 'Name'. Write \"Client.Name\""
    )]
    [InlineData(
        """
            record P(string Start);
            [CalendarEvent(Start = nameof(When.Start))] record V(DateOnly Start, P When);
            """,
        "CAL116"
    )]
    public void A_mistake_is_the_only_message_and_is_on_the_line_to_change(
        string source,
        string expected
    )
    {
        var message = Assert.Single(new Build(source).Messages);
        Assert.StartsWith("User.cs(2): CAL", message);
        Assert.Contains(expected, message);
    }
}
