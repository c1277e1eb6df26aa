using static Calendaring.Tests.Samples;

namespace Calendaring.Tests;

public class AddStartTests
{
    [Fact]
    public void The_likeliest_member_is_offered_first()
    {
        var editor = new Editor(
            Usings
                + "[CalendarEvent] record A(DateTime CreatedAt, string From, DateTime Paid, DateTime StartsAt);"
        );
        Assert.Equal(
            ["Make 'StartsAt' the start", "Make 'Paid' the start", "Make 'CreatedAt' the start"],
            editor.Offers
        );
    }

    [Fact]
    public void Only_members_that_go_with_the_end_are_offered()
    {
        var editor = new Editor(
            Usings
                + "[CalendarEvent] record A(DateTime Start, DateOnly Day, [EventEnd] DateOnly Back);"
        );
        Assert.Equal(["Make 'Day' the start"], editor.Offers);
    }

    [Theory]
    [InlineData("[CalendarEvent] record A(int N, /* when */ «[EventStart] »DateTime At);")]
    [InlineData("[CalendarEvent] record A(«[EventStart(Utc = true)] »DateTime StartUtc);")]
    [InlineData(
        "[CalendarEvent] record A(«[EventDate] »DateOnly Date, «[EventStart] »TimeOnly Start);"
    )]
    [InlineData(
        "[CalendarEvent] public class A\n{\n\t/// <summary>A.</summary>\n\t«[EventStart]\n\t»public DateTime At; // b\n}"
    )]
    [InlineData(
        "[CalendarEvent«(Start = nameof(From))»] public class A { public DateTime From, To; }"
    )]
    [InlineData(
        "record B(DateTime At); [CalendarEvent(Title = \"N\"«, Start = nameof(At)»)] record A(DateTime At, int N) : B(At);"
    )]
    [InlineData("[assembly: CalendarEventFor<A>(«Start = \"At\"»)] record A(DateTime At);")]
    public void The_start_is_added(string marked) =>
        Assert.Equal(After(Usings + marked), new Editor(Before(Usings + marked)).Fix().Code);

    [Fact]
    public void Fix_All_adds_the_using_once()
    {
        const string Marked = """
            using System;
            «using Calendaring;
            »[Calendaring.CalendarEvent] record A(«[EventStart] »DateTime At);
            [Calendaring.CalendarEvent] record B(«[EventStart] »DateTime At);
            """;
        Assert.Equal(After(Marked), new Editor(Before(Marked)).FixAll().Code);
    }
}
