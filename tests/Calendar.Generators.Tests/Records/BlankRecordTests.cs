namespace Calendaring.Tests;

/// <summary>How a generated form makes a new record.</summary>
public class BlankRecordTests
{
    private const string Day = "[EventStart] public DateOnly Day { get; set; }";
    private const string MakeItem = "var item = (V)form.Create!();";

    [Theory]
    [InlineData("record")]
    [InlineData("record struct")]
    public void A_constructor_gets_neutral_arguments_and_its_own_defaults(string kind)
    {
        var result = FormScript.Run(
            $"""
            [CalendarEvent]
            {kind} V([EventStart] DateOnly Day, string Name, string? Note, int[] Codes, int Seats = 4);
            """,
            "item.Name.Length, item.Note is null, item.Codes.Length, item.Seats",
            MakeItem
        );
        Assert.Equal("0|True|0|4", result);
    }

    [Theory]
    [InlineData("List<int>")]
    [InlineData("IReadOnlyList<string?>")]
    [InlineData("ISet<int>")]
    [InlineData("IDictionary<int, string>")]
    [InlineData("System.Collections.Immutable.ImmutableArray<int>")]
    [InlineData("System.Collections.Immutable.IImmutableSet<int>")]
    [InlineData("System.Collections.Immutable.IImmutableList<int>")]
    [InlineData("int[][]")]
    [InlineData("string")]
    public void A_required_collection_is_empty(string type)
    {
        var record = $$"""
            [CalendarEvent] class V { {{Day}} public required {{type}} X { get; init; } }
            """;
        Assert.Equal("0", FormScript.Run(record, "item.X.Count()", MakeItem));
    }

    [Fact]
    public void A_required_navigation_stays_null_though_the_slot_takes_its_label_from_it()
    {
        var result = FormScript.Run(
            $$"""
            class Room { public string Name { get; set; } = ""; }
            [CalendarEvent]
            class V
            {
                {{Day}}
                [EventSlot(Label = "Room.Name")] public required int RoomId { get; set; }
                public required Room Room { get; set; }
                [EventUrl] public required Uri Link { get; set; }
            }
            """,
            "item.Room is null, item.RoomId",
            MakeItem
        );
        Assert.Equal("True|0", result);
    }

    [Fact]
    public void Objects_on_paths_are_made_and_those_that_the_record_makes_are_kept()
    {
        var result = FormScript.Run(
            """
            record Stay(DateOnly From);
            class Phone { public required string Number { get; init; } }
            class Contact { public string Land { get; set; } = ""; public Phone? Phone { get; init; } }
            [CalendarEvent(Start = "Stay.From", Fields = new[] { "Contact.Phone.Number" })]
            class V(Stay stay)
            {
                public Stay Stay { get; set; } = stay ?? throw new ArgumentNullException();
                public Contact Contact { get; set; } = new() { Land = "UK" };
            }
            """,
            "item.Stay.From.Year, item.Contact.Land, item.Contact.Phone!.Number.Length",
            MakeItem
        );
        Assert.Equal("1|UK|0", result);
    }

    [Theory]
    [InlineData("")]
    [InlineData("required")]
    public void The_object_that_holds_the_id_is_made(string modifier)
    {
        var record = $$"""
            class Key { public int Number { get; set; } }
            [CalendarEvent(Id = "Key.Number")]
            class V { {{Day}} public {{modifier}} Key? Key { get; init; } }
            """;
        Assert.Equal("0|Day", FormScript.Run(record, "item.Key?.Number, form.Names", MakeItem));
    }

    [Theory]
    [InlineData("public V() => By = 1; public V(int a) { }")]
    [InlineData("private V() { } internal V(int a) => By = 1; public V(int a, int b) { }")]
    [InlineData("public V(int a) => By = 1; public V(long a) { }")]
    [InlineData("public V(int a = 0) { } public V(long b = 0) { } public V(char c) => By = 1;")]
    [InlineData("public V(out int a) => a = 0; public V(int a, params int[] b) => By = 1;")]
    [InlineData("""[Obsolete("", true)] public V() { } public V(in int @class) => By = 1;""")]
    [InlineData(
        """
            [System.Diagnostics.CodeAnalysis.SetsRequiredMembers] public V() => Act = () => By = 1;
            public required Action Act { get => null!; init => value(); }
            """
    )]
    public void The_usable_constructor_that_asks_for_least_is_called(string constructors)
    {
        var record = $$"""[CalendarEvent] class V { {{Day}} public int By; {{constructors}} }""";
        Assert.Equal("1", FormScript.Run(record, "item.By", MakeItem));
    }

    [Theory]
    [InlineData("abstract class", "")]
    [InlineData("interface", "")]
    [InlineData("class", "private V() { }")]
    [InlineData("class", "public required Func<int> Count { get; init; }")]
    public void A_record_that_cannot_be_made_still_has_its_fields(string kind, string member)
    {
        var record = $$"""[CalendarEvent] {{kind}} V { {{Day}} {{member}} }""";
        Assert.Equal("True|Day", FormScript.Run(record, "form.Create is null, form.Names"));
    }

    [Fact]
    public void A_constructor_that_another_generator_adds_does_not_break_the_build()
    {
        var record = $$"""
            class AutoConstructor : Attribute { }
            [CalendarEvent, AutoConstructor] partial class V { {{Day}} }
            """;
        var added = Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree.ParseText(
            "partial class V { public V(int seats) { } }"
        );

        var diagnostics = new Build(record).Output.AddSyntaxTrees(added).GetDiagnostics();

        Assert.DoesNotContain(diagnostics, found => found.WarningLevel == 0);
        Assert.Equal("1", FormScript.Run(record, "item.Day.Year", MakeItem));
    }
}
