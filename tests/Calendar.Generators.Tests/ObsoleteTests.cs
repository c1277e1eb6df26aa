namespace Calendaring.Tests;

/// <summary>Whatever the user has marked, the generated code adds no warning or error.</summary>
public class ObsoleteTests
{
    private const string Template = """
        {{ for e in events }}
        {{ room = e.item.room; room.name; e.item.note; e.item.state }}
        {{ for other in e.item.rooms }}{{ other.name }}{{ end }}
        {{ if e.item.state == "Old" }}old{{ end }}
        {{ case e.item.state }}{{ when "Old" }}old{{ end }}
        {{ end }}
        """;

    public static TheoryData<string> Marks =>
        [
            "[Obsolete]",
            """[Obsolete("Gone", DiagnosticId = "OLD001")]""",
            """[Obsolete("Gone", error: true)]""",
            """[Obsolete("Gone", error: true, DiagnosticId = "OLD001")]""",
            """[System.Diagnostics.CodeAnalysis.Experimental("NEW001")]""",
        ];

    [Theory]
    [MemberData(nameof(Marks))]
    public void Members_and_accessors(string mark) =>
        AssertAddsNothing(
            $$"""
            [CalendarEvent]
            class Visit
            {
                {{mark}} [EventStart] public DateTime Start { get; set; }
                [EventEnd] public DateTime End { {{mark}} get; {{mark}} set; }
                [EventRepeat] public string? Rule { get; {{mark}} init; }
                [EventStatus] public State State { get; set; }
                public string? Note { {{mark}} get; set; }
                public Room? Room { get; set; }
                public Room[]? Rooms { get; set; }
            }

            record Room(string Name);
            enum State { New, {{mark}} Old }
            """,
            methodMark: ""
        );

    [Theory]
    [MemberData(nameof(Marks))]
    public void Types(string mark) =>
        AssertAddsNothing(
            $$"""
            {{mark}} [CalendarEvent]
            record Visit(
                [EventStart] DateTime Start,
                [EventSlot] State State,
                string Note,
                Old.Room Room,
                List<Old.Room> Rooms);

            {{mark}} enum State { New, Old }

            {{mark}}
            static class Old
            {
                public record Room(string Name);

                [CalendarEvent]
                public record Inner([EventStart] DateOnly Day);

                [CalendarEvent]
                public record Bound<T>([EventStart] DateOnly Day) where T : Room;
            }
            """,
            methodMark: mark
        );

    private static void AssertAddsNothing(string types, string methodMark)
    {
        var source = $$"""
            {{types}}

            static partial class Pages
            {
                {{methodMark}} [CompiledTemplate("t.sbnhtml")]
                public static partial string Month(MonthView<Visit> view);
            }
            """;

        var build = new Build(source, [("t.sbnhtml", Template)]);

        Assert.Empty(build.Messages);
        Assert.NotEmpty(build.Emit());
    }
}
