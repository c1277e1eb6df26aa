using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Tests;

/// <summary>A derived type's own roles, in a list of its base.</summary>
public class HierarchyTests
{
    private const string Family = """
        [CalendarEvent(Start = "Day", Title = "Name")] record Entry(DateOnly Day, string Name);

        [CalendarEvent]
        record Leave(DateOnly Day, [EventEnd] DateOnly Until) : Entry(Day, "leave");

        [CalendarEvent]
        record Sick(DateOnly Day, DateOnly Until, [EventType] DayOfWeek Kind) : Leave(Day, Until);

        [CalendarEvent(End = "Out", ExclusiveEnd = true)]
        record Stay(DateOnly Day, DateOnly Out) : Entry(Day, "stay");

        [CalendarEvent]
        record Habit(DateOnly Day, [EventRepeat] string Rule) : Entry(Day, "habit");
        """;

    [Fact]
    public void Each_record_is_read_by_the_roles_of_its_own_type()
    {
        var shown = Script.Run(
            Family,
            """
            var end = day.AddDays(3);
            Entry[] all =
                [new(day, "plain"), new Leave(day, end), new Sick(day, end, 0), new Stay(day, end)];
            var events = all.ToCalendar().Between(day, day);
            return string.Join(" ", events.Select(e => $"{e.Title}{e.LastDate.Day}{e.Type?.Name}"));
            """
        );
        Assert.Equal("leave12 leave12Sunday stay11 plain9", shown);
    }

    [Fact]
    public void An_edit_writes_the_members_of_the_derived_type()
    {
        var ends = Script.Run(
            Family,
            """
            var end = day.AddDays(3);
            Entry[] all = [new Leave(day, end), new Stay(day, end), new(day, "plain")];
            var calendar = all.ToCalendar();
            var moved = (Leave)calendar.Move(all[0], At(24));
            var leave = (Leave)calendar.Resize(all[0], At(24));
            var stay = (Stay)calendar.Resize(all[1], At(24));
            var plain = Refused(() => calendar.Resize(all[2], At(48)));
            return $"{moved.Until.Day} {stay.Out.Day - leave.Until.Day} {plain}";
            """
        );
        Assert.Equal("13 1 refused", ends);
    }

    [Fact]
    public void Touching_keeps_derived_records_that_reach_the_range_in_their_order()
    {
        var kept = Script.Run(
            Family,
            """
            var past = day.AddDays(-90);
            Entry[] all =
            [
                new Habit(past, "FREQ=DAILY"), new(past, "old"), new(day, "plain"),
                new Leave(past, day), new Stay(past, past.AddDays(1)),
            ];
            return string.Join(" ", all.AsQueryable().Touching(day, day).Select(one => one.Name));
            """
        );
        Assert.Equal("habit plain leave", kept);
    }

    [Theory]
    [InlineData("[CalendarEvent] interface B { [EventStart] DateOnly Day { get; } }", "B", "B")]
    [InlineData("[CalendarEvent] record B<T>([EventStart] DateOnly Day);", "B<int>", "B<int>(Day)")]
    [InlineData(
        """[assembly: CalendarEventFor<B>(Start = "Day")] record B(DateOnly Day);""",
        "B",
        "B(Day)"
    )]
    public void A_base_may_be_an_interface_generic_or_foreign(
        string declaration,
        string type,
        string inheritance
    )
    {
        var lastDay = Script.Run(
            $$"""
            {{declaration}}
            namespace Hr
            {
                [CalendarEvent] record V(DateOnly Day, [EventEnd] DateOnly Until) : {{inheritance}};
            }
            """,
            $$"""
            var all = Just<{{type}}>(new Hr.V(day.AddDays(-30), day.AddDays(1))).AsQueryable();
            return $"{Shown(all.Touching(day, day).ToCalendar()).LastDate.Day}";
            """
        );
        Assert.Equal("10", lastDay);
    }

    [Fact]
    public void Names_on_a_base_do_not_break_a_record_that_is_sound_by_itself()
    {
        var build = new Build(
            """
            [CalendarEvent(Start = "From", End = "To")] record B(DateTime From, DateTime To);
            [CalendarEvent] record V([EventStart] DateOnly Day) : B(default, default);
            """
        );
        Assert.Empty(build.Messages);
    }

    [Fact]
    public void A_new_derived_type_regenerates_only_its_bases()
    {
        var build = new Build(Family);
        var added = CSharpSyntaxTree.ParseText(
            "[CalendarEvent] record Trip(DateOnly Day) : Stay(Day, Day);"
        );
        var outputs = build
            .Driver.RunGenerators(build.Input.AddSyntaxTrees(added))
            .GetRunResult()
            .Results.SelectMany(result => result.TrackedOutputSteps.Values)
            .SelectMany(steps => steps)
            .SelectMany(step => step.Outputs);
        Assert.Equal(3, outputs.Count(output => output.Reason != IncrementalStepRunReason.Cached));
    }
}
