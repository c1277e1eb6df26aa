using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Tests;

/// <summary>Which members have fields, and how those read and write.</summary>
public class FormFieldTests
{
    [Fact]
    public void Writable_roles_and_marked_members_have_fields_in_declaration_order()
    {
        var names = FormScript.Run(
            """
            class Base { [EventField] public int Floor { get; set; } }
            [CalendarEvent(Fields = new[] { nameof(Last), nameof(First) }, SlotLabel = "Label")]
            class V : Base
            {
                public string First { get; set; } = "";
                [EventId, EventTitle, EventField] public string Code { get; set; } = "";
                [EventStart] public DateTime Start { get; set; }
                [EventEnd] public DateTime End => Start;
                [EventSlot] public int Room { get; set; }
                public string Label { get; set; } = "";
                public string Secret { get; set; } = "";
                [EventSubtitle] public TimeSpan Wait { get; set; }
                [EventDescription] public string Note { get; private set; } = "";
                public bool Last = true;
            }
            """,
            "form.Names"
        );
        Assert.Equal("Floor First Start Room Last", names);
    }

    [Theory]
    [InlineData("[EventTitle, EventSlot, EventSubtitle] string X", "Slot String")]
    [InlineData("[EventSubtitle, EventField] decimal? X", "None Decimal?")]
    [InlineData("[EventDuration, EventField] TimeSpan X", "Duration TimeSpan by edit")]
    [InlineData("[EventRepeat] RepeatRule? X", "Repeat RepeatRule? by edit")]
    [InlineData("[EventExcludedDates] DateOnly[] X", "ExcludedDates DateOnly[] by edit")]
    [InlineData("[EventZone] DateTimeZone X", "Zone DateTimeZone")]
    [InlineData("[EventBusy] bool X", "Busy Boolean")]
    [InlineData("[EventUrl] Uri? X", "Url Uri?")]
    [InlineData("[EventField] LocalTime X", "None LocalTime")]
    [InlineData("[EventField] Guid X", "None Guid")]
    public void A_field_has_its_most_specific_role_and_its_plain_type(string member, string field)
    {
        var record = $"[CalendarEvent] record V([EventStart] DateOnly Day, {member});";
        Assert.Equal(field, FormScript.Run(record, """form.Describe("X")"""));
    }

    [Theory]
    [InlineData("record", "init")]
    [InlineData("class", "set")]
    [InlineData("class", "init")]
    [InlineData("struct", "set")]
    [InlineData("record struct", "init")]
    public void A_write_changes_only_a_copy_at_any_depth(string kind, string setter)
    {
        var result = FormScript.Run(
            $$"""
            {{kind}} Phone { public int Area { get; {{setter}}; } }
            {{kind}} Contact { public Phone? Phone { get; {{setter}}; } }
            [CalendarEvent(Fields = new[] { "Contact.Phone.Area" })]
            {{kind}} V
            {
                [EventStart] public DateOnly Day { get; {{setter}}; }
                [EventTitle] public string? Name { get; {{setter}}; }
                public Contact? Contact { get; {{setter}}; }
            }
            """,
            "form.Read(bare, Area), form.Read(first, Area), first.Name, form.Read(last, Area), last.Name",
            """
            const string Area = "Contact.Phone.Area";
            var bare = new V();
            var first = form.Write(bare, Area, 20);
            var last = form.Write(form.Write(first, Area, 30), "Name", "Ann");
            """
        );
        Assert.Equal("|20||30|Ann", result);
    }

    [Fact]
    public void A_null_on_a_path_that_cannot_be_made_leaves_the_record_as_it_was()
    {
        var result = FormScript.Run(
            """
            abstract record Contact(string Phone);
            record Person(string Phone) : Contact(Phone);
            [CalendarEvent(Fields = new[] { "Contact.Phone" })]
            record V([EventStart] DateOnly Day, Contact? Contact);
            """,
            """
            form.Write(new V(day, null), "Contact.Phone", "2").Contact is null,
            form.Write(new V(day, new Person("1")), "Contact.Phone", "2").Contact,
            form.Describe("Contact.Phone")
            """
        );
        Assert.Equal("True|Person { Phone = 2 }|None String", result);
    }

    [Theory]
    [InlineData("record struct W(int Value);", "W", "7", "None Int32|7")]
    [InlineData("record struct W(int Value);", "W?", "7", "None Int32?|7")]
    [InlineData("record struct W(int Value);", "W?", "null", "None Int32?|")]
    [InlineData("record W(int Value);", "W", "7", "None Int32|7")]
    [InlineData("record W(string Text);", "W?", "\"a\"", "None String?|a")]
    [InlineData("record struct I(long N); record W(I Inner);", "W", "7L", "None Int64|7")]
    public void A_wrapper_is_read_and_written_as_its_value(
        string wrapper,
        string type,
        string value,
        string expected
    )
    {
        var result = FormScript.Run(
            $"{wrapper} [CalendarEvent] record V([EventStart] DateOnly Day, [EventField] {type} X);",
            $"""form.Describe("X"), form.Read(form.Write(form.Create!(), "X", {value}), "X")"""
        );
        Assert.Equal(expected, result);
    }

    [Fact]
    public void A_generic_class_is_written_through_its_bases_init_accessor()
    {
        var result = FormScript.Run(
            """
            class Base<TName> { [EventTitle] public TName? Name { get; init; } }
            [CalendarEvent]
            class V<T> : Base<string>
            {
                [EventStart] public DateOnly Day { get; init; }
                [EventField] public int Seats { get; init; }
                public required List<T> Extras { get; init; }
            }
            """,
            "item.Name, item.Seats, item.Extras.Count",
            """var item = form.Write(form.Write((V<int>)form.Create!(), "Name", "a"), "Seats", 3);""",
            accessor: "VOfTAccessor<int>"
        );
        Assert.Equal("a|3|0", result);
    }

    [Fact]
    public void A_bases_field_keeps_the_derived_type_and_the_derived_form_has_both()
    {
        const string Records = """
            [CalendarEvent(Fields = new[] { "Note" })]
            abstract record V([EventStart] DateOnly Day, string Note);
            [CalendarEvent] record Van(DateOnly Day, string Note, [EventField] int Seats) : V(Day, Note);
            """;
        var written = """form.Write<V>(new Van(day, "", 2), "Note", "a") is Van(_, "a", 2)""";

        Assert.Equal("True|Day Note", FormScript.Run(Records, $"{written}, form.Names"));
        Assert.Equal("Day Note Seats", FormScript.Run(Records, "form.Names", "", "VanAccessor"));
    }

    [Fact]
    public void A_foreign_type_has_the_fields_that_its_marker_names()
    {
        var result = FormScript.Run(
            """
            [assembly: CalendarEventFor<V>(Start = "Day", Fields = new[] { nameof(V.Contact.Phone) })]
            record Contact(string Phone);
            record V(DateOnly Day, Contact Contact);
            """,
            """form.Names, form.Write((V)form.Create!(), "Contact.Phone", "1").Contact.Phone"""
        );
        Assert.Equal("Day Contact.Phone|1", result);
    }

    [Fact]
    public void A_struct_on_a_path_still_builds_in_CSharp_9()
    {
        var build = new Build(
            LanguageVersion.CSharp9,
            """
            struct Tag { public string Text { get; set; } }
            [Calendaring.CalendarEvent(Start = "Day", Title = "Tag.Text")]
            record V(System.DateOnly Day, Tag Tag);
            """
        );
        Assert.Empty(build.Messages);
    }

    [Theory]
    [InlineData("[EventField] public int X => 1;", "it is read-only. Give it a public or internal")]
    [InlineData("[EventField] public int X { get; private set; }", "it is read-only")]
    [InlineData("[EventField] public TimeSpan X { get; set; }", "no input for its type 'TimeSpan'")]
    [InlineData("[EventField] public int[]? X { get; set; }", "no input for its type 'int[]?'")]
    [InlineData("[EventField] public Half X { get; set; }", "no input for its type 'Half'")]
    [InlineData(
        "[EventField] public W? X { get; set; } public class W { public int N { get; } }",
        "cannot make a 'W?' from its value"
    )]
    public void A_marked_member_that_can_have_no_field_is_an_error(string member, string cause)
    {
        var build = new Build(
            $"[CalendarEvent] record V([EventStart] DateOnly Day) {{\n{member} }}"
        );

        var message = Assert.Single(build.Messages);
        Assert.StartsWith("User.cs(2): CAL117 'X' cannot have a field", message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData(
        "Contact.Phone",
        "CAL117 'Contact.Phone' cannot have a field in the editor, because 'Contact' is read-only"
    )]
    [InlineData(
        "Contact.Phon",
        "CAL106 'Contact' has no property or field 'Phon'. Did you mean 'Phone'?"
    )]
    public void A_path_that_can_have_no_field_is_an_error(string path, string expected)
    {
        var build = new Build(
            $$"""
            record Contact(string Phone);
            [CalendarEvent(Fields = new[] { "{{path}}" })]
            record V([EventStart] DateOnly Day) { public Contact Contact { get; } = new(""); }
            """
        );
        Assert.Contains(expected, Assert.Single(build.Messages));
    }
}
