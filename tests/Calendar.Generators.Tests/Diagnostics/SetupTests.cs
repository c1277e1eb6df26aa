namespace Calendaring.Tests;

/// <summary>A setup that creates records needs a way to make a blank one.</summary>
public class SetupTests
{
    /// <summary>The analyzer knows the setups by name, so these stand in for the web packages.</summary>
    private const string Declarations = """
        [assembly: CalendarEventFor<Foreign>(Start = "Day")]
        [CalendarEvent] abstract record Closed([EventStart] DateOnly Day);
        [CalendarEvent] abstract record Closed<T>([EventStart] DateOnly Day);
        [CalendarEvent] record Open([EventStart] DateOnly Day);
        abstract record Foreign(DateOnly Day);
        abstract record Unmarked;

        namespace Calendaring
        {
            class Setup<T>
            {
                public Action<T>? Create { get; init; }
                public Func<object, T>? New { get; init; }
                public bool Editable { get; init; }
            }
            class CalendarSetup<T> : Setup<T> { }
            class DbCalendarSetup<TContext, T> : Setup<T> { }
            class BookingSetup<T> : Setup<T> { }
        }
        """;

    [Theory]
    [InlineData("CalendarSetup<Closed> { Create = item => { } }", "Closed")]
    [InlineData("CalendarSetup<Closed<int>> { Create = item => { } }", "Closed<int>")]
    [InlineData("DbCalendarSetup<object, Closed> { Editable = true }", "Closed")]
    [InlineData("BookingSetup<Foreign> { }", "Foreign")]
    public void A_record_that_cannot_be_made_needs_New(string setup, string record) =>
        Assert.Contains($"CAL118 A blank '{record}' cannot", Assert.Single(MessagesFor(setup)));

    [Theory]
    [InlineData("CalendarSetup<Closed> { }")]
    [InlineData("CalendarSetup<Closed> { Create = null }")]
    [InlineData("CalendarSetup<Closed> { Create = item => { }, New = http => null! }")]
    [InlineData("DbCalendarSetup<object, Closed> { Editable = false }")]
    [InlineData("BookingSetup<Open> { }")]
    [InlineData("BookingSetup<Unmarked> { }")]
    public void Any_other_setup_passes(string setup) => Assert.Empty(MessagesFor(setup));

    private static IReadOnlyList<string> MessagesFor(string setup) =>
        new Build($$"""{{Declarations}} class Use { object Make() => new {{setup}}; }""").Messages;
}
