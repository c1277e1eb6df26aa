using static Calendaring.Tests.Samples;

namespace Calendaring.Tests;

public class AnnotateTests
{
    private const string Marker = "«[CalendarEvent]\n»";

    [Theory]
    [InlineData(
        $"{Marker}record Job(«[EventId] »Guid JobId, «[EventTitle] »string Name, DateTime CreatedAt, «[EventStart] »DateTime StartsAt, «[EventEnd] »DateTime? EndsAt, «[EventAllDay] »bool IsAllDay, «[EventStatus] »DayOfWeek Status, «[EventSlot] »string Room, «[EventDescription] »string? Notes);"
    )]
    [InlineData(
        $"{Marker}record Job(«[EventDate] »DateOnly Date, «[EventStart] »TimeOnly StartTime, «[EventEnd] »TimeOnly EndTime);"
    )]
    [InlineData(
        $"{Marker}record Job(«[EventStart] »DateOnly CheckIn, «[EventEnd] »DateOnly CheckOut, bool AllDay, string State);"
    )]
    [InlineData(
        $"{Marker}record Job(«[EventStart] »DateTimeOffset When, «[EventDuration] »int DurationMinutes, DateOnly End, int[] Type);"
    )]
    [InlineData(
        $"{Marker}record Job(«[EventStart] »DateTime PlannedStart, DateTime ActualEnd, «[EventEnd] »DateTime PlannedEnd);"
    )]
    [InlineData(
        $"{Marker}record Job(«[EventId] »Key Id, «[EventSlot] »Key RoomId, object Room, «[EventStart] »DateOnly Day); record struct Key(int Value);"
    )]
    [InlineData(
        $"{Marker}record Job(«[EventStart] »DateTime Start, «[EventDuration] »TimeSpan Length, «[EventZone] »string TimeZone, «[EventRepeat] »string RRule, «[EventUrl] »Uri Link, «[EventType] »string Kind, «[EventQuantity] »int Quantity);"
    )]
    [InlineData(
        "class Entity { public int Id { get; set; } }\n«[CalendarEvent(Id = nameof(Id))]\n»class Job : Entity { «[EventStart] »public DateTime Start { get; private set; } }"
    )]
    [InlineData(
        "class EventStartAttribute : Attribute; class CalendarEvent;\n"
            + Marker
            + "record Job(«[Calendaring.EventStart] »DateTime Start);"
    )]
    public void Roles_are_told_from_names_and_types(string marked) => Check(Usings + marked);

    [Theory]
    [InlineData("using System;\n«using Calendaring;\n»using NodaTime;\n\n")]
    [InlineData("namespace Shop;\n\nusing System;\n«using Calendaring;\n»\n")]
    [InlineData("// Licence\n\n«using Calendaring;\n\n»/// <summary>A job.</summary>\n")]
    [InlineData("using System;\n«using Calendaring;\n»#if !NEVER\nusing System.IO;\n#endif\n")]
    [InlineData("global using Calendaring;\n")]
    public void The_using_goes_where_a_person_would_put_it(string head) =>
        Check($"{head}{Marker}record Job(«[EventStart] »System.DateTime Start);");

    [Fact]
    public void Line_breaks_and_indents_are_those_of_the_file() =>
        Check(
            """
            using System;
            «using Calendaring;
            »
            namespace Shop
            {
                /// <summary>A job.</summary>
                «[CalendarEvent]
                »[Serializable]
                public class Job
                {
                    // First.
                    «[EventStart]
                    »public DateOnly From { get; set; } // Inclusive.
                }
            }
            """.ReplaceLineEndings("\r\n")
        );

    [Theory]
    [InlineData("record Job(string Start, DateTime CreatedAt);")]
    [InlineData("record Job(DateTime Paid, DateTime Sent);")]
    [InlineData("record Job(TimeOnly Start);")]
    [InlineData(
        "class Job { DateTime Start { get; set; } public static DateTime From { get; set; } }"
    )]
    [InlineData("file record Job(DateTime Start);")]
    [InlineData("class Outer { record Job(DateTime Start); }")]
    [InlineData("[CalendarEvent(Start = \"Start\")] record Job(DateTime Start);")]
    [InlineData(
        "[assembly: CalendarEventFor<global::Job>(Start = \"Start\")] record Job(DateTime Start);"
    )]
    public void Nothing_is_offered_without_a_start_or_where_it_would_not_build(string code) =>
        Assert.Null(new Editor(Usings + code).Annotate(at: " Job"));

    private static void Check(string marked) =>
        Assert.Equal(After(marked), new Editor(Before(marked)).Annotate(at: " Job")?.Code);
}
