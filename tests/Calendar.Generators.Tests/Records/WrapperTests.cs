namespace Calendaring.Tests;

/// <summary>Types that stand for the one value in them.</summary>
public class WrapperTests
{
    private const string Key = "0199a0b1-0000-7000-8000-000000000001";
    private const string NoKey = "00000000-0000-0000-0000-000000000000";

    private const string Visit = """
        [CalendarEvent]
        record V([EventStart] DateTime At, [EventId, EventSlot, EventStatus, EventType] W Room);
        """;

    [Theory]
    [InlineData("readonly record struct W(int Value);", "new W(1)", "1", "2")]
    [InlineData("record W(string? Code);", "new W(\"a\")", "a", "b")]
    [InlineData("record struct W(Guid Value);", "default", NoKey, Key)]
    [InlineData("record W(DayOfWeek Day);", "new W(DayOfWeek.Monday)", "Monday", "Friday")]
    [InlineData("record W(I? Inner); record struct I(long N);", "new W(new I(1))", "1", "2")]
    [InlineData("struct W { public int N { get; init; } }", "new W { N = 1 }", "1", "2")]
    [InlineData(
        "class W(int n) { public int Value => n; public bool IsNew => n == 0; }",
        "new W(1)",
        "1",
        "2"
    )]
    [InlineData(
        """
            class W
            {
                private W() { }
                public int N { get; private set; }
                public static W Create(int n) => new() { N = n };
            }
            """,
        "W.Create(1)",
        "1",
        "2"
    )]
    public void A_wrapper_is_read_and_written_as_its_value(
        string wrapper,
        string value,
        string before,
        string after
    )
    {
        var names = Script.Run(
            wrapper + Visit,
            $$"""
            var v = new V(At(9), {{value}});
            var old = Shown(Just(v).ToCalendar());
            var moved = Shown(Just(Just(v).ToCalendar().Move(v, At(9), "{{after}}")).ToCalendar());
            return $"{old.Id} {old.Status?.Name} {old.Type?.Name} {moved.Slot?.Name}";
            """
        );
        Assert.Equal($"{before} {before} {before} {after}", names);
    }

    [Theory]
    [InlineData("Guid", Key, "saved")]
    [InlineData("Guid", "kitchen", "refused")]
    [InlineData("Guid?", "", "saved")]
    [InlineData("W", "2", "saved")]
    [InlineData("W", "-2", "refused")]
    [InlineData("W", "kitchen", "refused")]
    [InlineData("W", "", "refused")]
    [InlineData("W?", "", "saved")]
    [InlineData("W?", "-2", "refused")]
    public void A_slot_that_the_type_rejects_is_refused(string type, string slot, string expected)
    {
        var outcome = Script.Run(
            $$"""
            readonly struct W(int value)
            {
                public int Value { get; } = value > 0 ? value : throw new Exception();
            }
            [CalendarEvent] record V([EventStart] DateTime At, [EventSlot] {{type}} Room);
            """,
            $"""
            var v = new V(At(9), new {type.TrimEnd('?')}());
            return Refused(() => Just(v).ToCalendar().Move(v, At(9), "{slot}"));
            """
        );
        Assert.Equal(expected, outcome);
    }

    [Fact]
    public void An_id_keeps_the_text_that_its_author_gave_it()
    {
        var id = Script.Run(
            """record W(int N) { public override string ToString() => $"V-{N}"; }""" + Visit,
            "return Shown(Just(new V(At(9), new(7))).ToCalendar()).Id!;"
        );
        Assert.Equal("V-7", id);
    }

    [Fact]
    public void Records_whose_ids_cannot_be_printed_still_have_keys_of_their_own()
    {
        var keys = Script.Run(
            """
            struct K { public int Site; public int Number; }
            [CalendarEvent] record V([EventStart] DateOnly Day, [EventId] K Id);
            """,
            """
            V[] all = [new(day, new() { Site = 1 }), new(day, new() { Number = 1 })];
            var events = all.ToCalendar().Between(day, day);
            return $"{events[0].Key == events[1].Key} {events.Any(one => one.Id == "K")}";
            """,
            warning: "CAL115"
        );
        Assert.Equal("False False", keys);
    }

    /// <summary>The members that these libraries add are missing, as they are for us.</summary>
    [Theory]
    [InlineData("[Vogen.ValueObject<Guid>]", "ToSlotGuid()", "global::W.From(key)")]
    [InlineData("[Vogen.ValueObject(typeof(long))]", "ToSlotNumber<long>", "global::W.From(key)")]
    [InlineData("[Vogen.ValueObject]", "ToSlotNumber<int>", "global::W.From(key)")]
    [InlineData("[StronglyTypedId]", "ToSlotGuid()", "new global::W(key)")]
    [InlineData("[StronglyTypedId(Template.Int)]", "ToSlotNumber<int>", "new global::W(key)")]
    [InlineData("[StronglyTypedId(\"long-full\")]", "ToSlotNumber<long>", "new global::W(key)")]
    public void A_generated_wrapper_is_known_by_its_attribute(
        string attribute,
        string key,
        string creation
    )
    {
        var build = new Build(
            $$"""
            using StronglyTypedIds;
            namespace Vogen
            {
                class ValueObjectAttribute(Type? underlyingType = null) : Attribute;
                class ValueObjectAttribute<T> : Attribute;
            }
            namespace StronglyTypedIds
            {
                enum Template { Guid, Int }
                class StronglyTypedIdAttribute : Attribute
                {
                    public StronglyTypedIdAttribute(params string[] names) { }
                    public StronglyTypedIdAttribute(Template template, params string[] names) { }
                }
            }
            {{attribute}} partial struct W;
            {{Visit}}
            """
        );
        Assert.Empty(build.GeneratorDiagnostics);
        Assert.Contains("RecordValues.ToText(item.Room.Value)", build.Generated);
        Assert.Contains(key, build.Generated);
        Assert.Contains(creation, build.Generated);
    }
}
