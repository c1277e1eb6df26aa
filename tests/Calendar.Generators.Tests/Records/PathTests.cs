namespace Calendaring.Tests;

/// <summary>Roles that lie inside other objects.</summary>
public class PathTests
{
    private const string Marker = """[CalendarEvent(Start = "When.From", End = "When.To")]""";

    private const string Settable =
        "{ public DateTime From { get; set; } public DateTime To { get; set; } }";

    private const string InitOnly =
        "{ public DateTime From { get; init; } public DateTime To { get; init; } }";

    private const string NewVisit = "var v = new V { When = new P { From = At(9), To = At(10) } };";

    public static TheoryData<string, string> Shapes =>
        new()
        {
            { $"record P {InitOnly}", "record V { public required P When { get; init; } }" },
            { $"class P {Settable}", "class V { public P? When { get; set; } }" },
            { $"class P {InitOnly}", "class V { public P? When { get; init; } }" },
            { $"struct P {Settable}", "struct V { public P When; }" },
            { $"struct P {InitOnly}", "class V { public P? When { get; init; } }" },
            { $"class B<T> {InitOnly} class P : B<int>;", "record V { public P? When; }" },
        };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void A_move_copies_the_path_and_leaves_the_original(string period, string visit)
    {
        var hours = Script.Run(
            $"{period} {Marker} {visit}",
            NewVisit
                + """
                var moved = Shown(Just(Just(v).ToCalendar().Move(v, At(14))).ToCalendar());
                var old = Shown(Just(v).AsQueryable().Touching(day, day).ToCalendar());
                return $"{moved.Start.Hour}-{moved.End.Hour} {old.Start.Hour}-{old.End.Hour}";
                """
        );
        Assert.Equal("14-15 9-10", hours);
    }

    [Theory]
    [InlineData($"class P {Settable}", "get; init;", "saved 14 True")]
    [InlineData($"class P {Settable}", "get; set;", "saved 14 True")]
    [InlineData($"record P {InitOnly}", "get; set;", "saved 14 False")]
    [InlineData($"record P {InitOnly}", "get; init;", "refused 9 True")]
    public void In_place_an_object_is_set_if_it_can_be_and_else_replaced(
        string period,
        string accessors,
        string expected
    )
    {
        var outcome = Script.Run(
            $$"""{{period}} {{Marker}} class V { public required P When { {{accessors}} } }""",
            NewVisit
                + """
                var before = v.When;
                var outcome = Refused(() => Just(v).ToCalendar().MoveInPlace(v, At(14)));
                return $"{outcome} {v.When.From.Hour} {ReferenceEquals(before, v.When)}";
                """
        );
        Assert.Equal(expected, outcome);
    }

    [Fact]
    public void A_null_on_the_way_is_no_value_in_every_role()
    {
        var outcome = Script.Run(
            """
            record struct Deep(DateTime To, int Room);
            record Plan<T>(
                Deep? Deep, int Minutes, bool Whole, string Zone, string Rule, DateOnly[] Dates,
                DayOfWeek Kind, double Tons, decimal Price, T Tag);
            [CalendarEvent(
                End = "Plan.Deep.To", Slot = "Plan.Deep.Room", Duration = "Plan.Minutes",
                AllDay = "Plan.Whole", Zone = "Plan.Zone", Repeat = "Plan.Rule", Id = "Plan.Tag",
                AddedDates = "Plan.Dates", Type = "Plan.Kind", Quantity = "Plan.Tons",
                Title = "Plan.Tag", Subtitles = ["Plan.Price"])]
            record V<T>([EventStart] DateTime From, Plan<T> Plan);
            """,
            """
            var v = new V<int>(At(9), null!);
            var calendar = Just(v).AsQueryable().Touching(day, day).ToCalendar();
            var shown = Shown(calendar);
            var resize = Refused(() => calendar.Resize(v, At(11)));
            return $"[{shown.Title}{shown.Slot}{shown.Type}] {shown.End.Hour} {resize}";
            """
        );
        Assert.Equal("[] 9 refused", outcome);
    }

    [Fact]
    public void Touching_drops_a_record_whose_start_has_a_null_on_the_way()
    {
        var count = Script.Run(
            $"record P {InitOnly} {Marker} record V(P? When);",
            """return $"{Just(new V(null)).AsQueryable().Touching(day, day, 3).Count()}";"""
        );
        Assert.Equal("0", count);
    }

    [Theory]
    [InlineData("Title = nameof(Client.Name)", "Ada")]
    [InlineData("Title = nameof(V.Name)", "own")]
    [InlineData("Title = nameof(C.Name)", "own")]
    [InlineData("Title = nameof(V.Client.Town)", "Bath")]
    [InlineData("Title = nameof(Due.Value.Year)", "2026")]
    public void Nameof_means_its_path_if_it_starts_at_a_member(string argument, string title)
    {
        var shown = Script.Run(
            $"""
            record C(string Name, string Town);
            [CalendarEvent({argument})]
            record V([EventStart] DateOnly? Due, string Name, C Client);
            """,
            """return Shown(Just(new V(day, "own", new("Ada", "Bath"))).ToCalendar()).Title;"""
        );
        Assert.Equal(title, shown);
    }

    [Theory]
    [InlineData("", """[EventSlot(Label = "Room.Name")]""")]
    [InlineData("", "[EventSlot(Label = nameof(Room.Name))]")]
    [InlineData("""Slot = "RoomId", SlotLabel = nameof(Room.Name)""", "")]
    public void A_slot_takes_its_label_from_another_member(string arguments, string attribute)
    {
        var label = Script.Run(
            $"""
            record Room(string Name);
            [CalendarEvent({arguments})]
            record V([EventStart] DateOnly Day, {attribute} int RoomId, Room? Room, string Name);
            """,
            """
            // Generated classes are marked obsolete.
            #pragma warning disable CS0612
            var accessor = Calendaring.Generated.VAccessor.Instance;
            var v = new V(day, 4, new("Blue"), "own");
            return $"{accessor.GetSlot(v)} {accessor.GetSlotLabel(v)}";
            """
        );
        Assert.Equal("4 Blue", label);
    }

    [Fact]
    public void An_init_accessor_of_a_generic_type_is_called_on_the_copy()
    {
        var hours = Script.Run(
            """
            class Outer<A> where A : class
            {
                public class B<T> where T : struct { [EventStart] public T From { get; init; } }
            }
            [CalendarEvent] class V<U> : Outer<string>.B<DateTime>
            {
                [EventEnd] public DateTime? To { get; init; }
            }
            """,
            """
            var v = new V<int> { From = At(9), To = At(10) };
            var moved = Just(v).ToCalendar().Move(v, At(14));
            return $"{moved.From.Hour}-{moved.To?.Hour} {v.From.Hour}";
            """
        );
        Assert.Equal("14-15 9", hours);
    }

    [Fact]
    public void A_class_of_the_users_may_have_the_name_of_the_extensions()
    {
        var title = Script.Run(
            """
            [CalendarEvent] record V([EventStart] DateOnly Day, [EventTitle] string Name);
            static class VCalendarExtensions;
            """,
            """return Shown(Just(new V(day, "Ada")).ToCalendar()).Title;"""
        );
        Assert.Equal("Ada", title);
    }
}
