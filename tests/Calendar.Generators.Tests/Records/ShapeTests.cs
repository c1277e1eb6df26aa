using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Tests;

/// <summary>The shapes of type that can be an event, and what is generated for them.</summary>
public class ShapeTests
{
    private const string EveryRole = """
        namespace Winery;

        public enum Grape
        {
            [EventColor("#993355")] Red,
            [EventColor("#ffdba0", Text = "#333")] White,
        }

        public sealed record Site(string Name);

        [CalendarEvent]
        public sealed record Load(
            [EventId] int Id,
            [EventTitle] string Block,
            [EventStart(Utc = true)] DateTime Start,
            [EventEnd] DateTime? End,
            [EventDuration] int Minutes,
            [EventZone] string? Zone,
            [EventType] Grape Grape,
            [EventSlot] int? Press,
            [EventUrl] Uri? Link,
            [EventQuantity(Unit = "t"), EventSubtitle("Tons", Level = 2)] double Tons,
            Site Site);
        """;

    [Theory]
    [InlineData(
        "static class Clinic { [CalendarEvent] public record V([EventStart] DateOnly Day); }",
        "new Clinic.V(day)"
    )]
    [InlineData(
        """
            interface I
            {
                partial record struct S
            {
                [CalendarEvent] public record V([EventStart] DateOnly Day);
            }
            }
            """,
        "new I.S.V(day)"
    )]
    [InlineData(
        """
            [CalendarEvent] record V([EventStart] DateOnly Day);
            [CalendarEvent] record V<T>([EventStart] DateOnly Day, [EventTitle] T Tag)
            where T : struct;
            """,
        "new V<int>(day, 1)"
    )]
    [InlineData(
        """
            class Outer<A> where A : class, new()
            {
                [CalendarEvent] public record V<B>([EventStart] DateOnly Day, [EventQuantity] B N)
                    where B : struct, System.Numerics.INumber<B>;
            }
            """,
        "new Outer<object>.V<byte>(day, 1)"
    )]
    [InlineData(
        """
            namespace Hr { [CalendarEvent] record V([EventStart] DateOnly Day); }
            namespace hr { [CalendarEvent] record V([EventStart] DateOnly Day); }
            [CalendarEvent] record V([EventStart] DateOnly Day);
            """,
        "new V(day)"
    )]
    [InlineData(
        """
            class B { [EventStart] public virtual DateOnly Day { get; set; } }
            [CalendarEvent] class V : B
            {
                public override DateOnly Day { set => base.Day = value; }
                [EventEnd] public DateOnly? Last { get; set; }
            }
            """,
        "new V { Day = day }"
    )]
    [InlineData(
        "record B([EventStart] DateOnly Day); [CalendarEvent] record V(DateOnly Day) : B(Day);",
        "new V(day)"
    )]
    [InlineData(
        """
            record B([EventStart] DateOnly Other);
            [CalendarEvent(Start = nameof(Day))] record V(DateOnly Day) : B(default(DateOnly));
            """,
        "new V(day)"
    )]
    [InlineData(
        """
            [CalendarEvent] record V(
                [EventStart] DateOnly From,
                [property: EventEnd] DateOnly To,
                [field: EventTitle] string Name = "");
            """,
        "new V(day, day)"
    )]
    [InlineData(
        """
            [CalendarEvent]
            class V([EventStart] DateOnly day) { public DateOnly Day { get; } = day; }
            """,
        "new V(day)"
    )]
    [InlineData(
        """
            [CalendarEvent] struct V
            {
                [EventStart] internal DateOnly @event;
                public readonly Span<int> Scratch => default;
            }
            """,
        "new V { @event = day }"
    )]
    [InlineData(
        """
            interface IDated { [EventStart] DateOnly Day { get; } }
            [CalendarEvent] interface IV : IDated;
            record V(DateOnly Day) : IV;
            """,
        "(IV)new V(day)"
    )]
    [InlineData(
        """
            interface IDated { [EventStart] DateOnly Day { get; } }
            [CalendarEvent] record V(DateOnly Day) : IDated;
            """,
        "new V(day)"
    )]
    [InlineData(
        """
            [assembly: CalendarEventFor<V<int>>(Start = "Day", Subtitles = new[] { "Tag" })]
            [assembly: CalendarEventFor<V<string>>(Start = "Day")]
            public record V<T>(DateOnly Day, T Tag);
            """,
        "new V<int>(day, 1)"
    )]
    [InlineData(
        """
            enum K { A, Alias = A, @class }
            [CalendarEvent] record V(
                [EventStart] DateOnly Day,
                [EventType] K? Kind = null,
                (int A, V? B) Pair = default);
            """,
        "new V(day)"
    )]
    [InlineData(
        """
            [CalendarEvent] class V
            {
                [EventStart] public DateOnly Day { get; init; }
                [EventRepeat] public string Rule { get; init; } = "";
                [EventAddedDates] public ISet<DateOnly?>? Also { get; set; }
                [EventExcludedDates]
                public System.Collections.Immutable.ImmutableArray<LocalDate> Except { get; init; }
            }
            """,
        "new V { Day = day }"
    )]
    [InlineData(
        """
            class Deep<T> { public Deep<List<T>>? Next { get; set; } }
            [CalendarEvent] record V([EventStart] DateOnly Day, Deep<int>? Deep = null);
            """,
        "new V(day)"
    )]
    public void Every_shape_of_type_compiles_cleanly_and_works(string declarations, string item) =>
        Assert.Equal(June(9), FirstDate(declarations, item));

    [Theory]
    [InlineData("DateTime", "day.ToDateTime(default)")]
    [InlineData("DateTimeOffset", "new DateTimeOffset(2026, 6, 9, 9, 0, 0, TimeSpan.FromHours(2))")]
    [InlineData("LocalDate", "LocalDate.FromDateOnly(day)")]
    [InlineData("LocalDateTime", "new LocalDateTime(2026, 6, 9, 9, 0)")]
    [InlineData("Instant", "Instant.FromUtc(2026, 6, 9, 9, 0)")]
    [InlineData(
        "OffsetDateTime",
        "Instant.FromUtc(2026, 6, 9, 9, 0).WithOffset(Offset.FromHours(-12))"
    )]
    [InlineData("ZonedDateTime", "Instant.FromUtc(2026, 6, 9, 9, 0).InUtc()")]
    public void Every_type_of_time_works_plain_and_nullable(string type, string value) =>
        Assert.Equal(
            June(9),
            FirstDate(
                $"""
                [CalendarEvent] record V(
                    [EventStart] {type} A,
                    [EventEnd] {type}? B,
                    [EventDuration] Half? C = null,
                    [EventZone] DateTimeZone? D = null,
                    [EventAllDay] bool? E = null);
                """,
                $"new V({value}, null)"
            )
        );

    [Fact]
    public void Roles_are_inherited_from_another_assembly_and_a_friend_gets_no_warnings()
    {
        var library = new Build(
            """
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Friend")]
            public record B([EventStart] DateOnly Day);
            [CalendarEvent] internal record Own([EventStart] DateOnly Day);
            """
        );
        var friend = new Build(
            """
            [CalendarEvent] record V(DateOnly Day) : B(Day);
            class Use
            {
                object M(V[] mine, Own[] theirs) => (mine.ToCalendar(), theirs.ToCalendar());
            }
            """,
            name: "Friend",
            references: MetadataReference.CreateFromImage(library.Emit())
        );
        Assert.Empty(friend.Messages);
        Assert.Contains("GetStart(V item) => item.Day;", friend.Generated);
    }

    [Theory]
    [InlineData(
        "[CalendarEvent] public record V([EventStart] DateOnly Day);",
        "public static class VCalendarExtensions"
    )]
    [InlineData(
        "class O { [CalendarEvent] public record V([EventStart] DateOnly Day); }",
        "internal static class O_VCalendarExtensions"
    )]
    [InlineData(
        "[assembly: CalendarEventFor<V>(Start = \"Day\")] public record V(DateOnly Day);",
        "internal static class VCalendarExtensions"
    )]
    public void Generated_code_is_no_more_visible_than_the_record(string source, string expected) =>
        Assert.Contains(expected, new Build(source).Generated);

    [Fact]
    public Task The_accessor_reads_as_if_written_by_hand() =>
        Verify(new Build(EveryRole).Generated);

    [Fact]
    public void An_unrelated_edit_regenerates_nothing()
    {
        var build = new Build(
            "[assembly: CalendarEventFor<Version>(Start = \"Nothing\")]\n" + EveryRole
        );
        var edited = build.Input.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Unrelated { }"));
        var outputs = build
            .Driver.RunGenerators(edited)
            .GetRunResult()
            .Results.SelectMany(result =>
                result.TrackedOutputSteps.Values.SelectMany(steps => steps)
            )
            .SelectMany(step => step.Outputs)
            .ToList();
        Assert.Equal(3, outputs.Count);
        Assert.All(outputs, output => Assert.Equal(IncrementalStepRunReason.Cached, output.Reason));
    }

    private static object FirstDate(string declarations, string item)
    {
        var build = new Build(
            $$"""
            {{declarations}}
            public static class Test
            {
                static readonly DateOnly day = new(2026, 6, 9);
                public static object Run() =>
                    new[] { {{item}} }.ToCalendar().Between(day, day)[0].FirstDate;
            }
            """
        );
        Assert.Empty(build.Messages);
        return build.Run();
    }
}
