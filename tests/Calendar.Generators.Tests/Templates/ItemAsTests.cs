namespace Calendaring.Tests;

/// <summary>A template gets each kind of a merged calendar's records typed.</summary>
public class ItemAsTests
{
    private const string Program = """
        namespace Hr { [CalendarEvent] public record struct Leave([EventStart] DateOnly Day, int Hours); }
        [CalendarEvent] public record Visit([EventStart] DateOnly Day, string Patient);
        public record HomeVisit(DateOnly Day, string Street) : Visit(Day, "");

        public static partial class Test
        {
            [CompiledTemplate("kinds.sbntxt")]
            public static partial string Kinds(MonthView<object> view);

            public static string[] Run()
            {
                var day = new DateOnly(2026, 6, 9);
                var leave = Hr.LeaveCalendarExtensions.ToCalendar(new[] { new Hr.Leave(day, 4) });
                var view = new[] { new Visit(day, "Ada") }.ToCalendar().Merge(leave).Month(2026, 6);
                return new[] { Kinds(view), CalendarTemplate.Parse(@"TEMPLATE").Render(view) };
            }
        }
        """;

    [Fact]
    public void Each_kind_has_its_own_members_on_both_paths()
    {
        var build = BuildOf(
            "event.kind; (event | item_as 'Visit')?.patient; (item_as event 'Hr.Leave')?.hours"
        );

        Assert.Empty(build.Messages);
        Assert.Equal(["VisitAdaLeave4", "VisitAdaLeave4"], (string[])build.Run());
    }

    [Theory]
    [InlineData("(event | item_as 'Visit')?.hours", "'Visit' has no member 'hours'")]
    [InlineData("(event | item_as 'Leave')?.hours", "There is no type 'Leave'")]
    [InlineData("(event | item_as 'HomeVisit')?.street", "needs a [CalendarEvent] of its own")]
    [InlineData("(event | item_as event.kind)?.day", "not a constant")]
    public void A_mistake_fails_the_build(string code, string cause) =>
        Assert.Contains(cause, Assert.Single(BuildOf(code).Messages));

    private static Build BuildOf(string code)
    {
        var template = $"{{{{ for event in events; {code}; end }}}}";
        return new Build(Program.Replace("TEMPLATE", template), [("kinds.sbntxt", template)]);
    }
}
