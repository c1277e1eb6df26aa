using System.Text.RegularExpressions;

namespace Calendaring.Tests;

/// <summary>A page prints a numeric id by a short cut, and must still print the event's id.</summary>
public partial class EventIdTests
{
    private static readonly Ticket[] Tickets =
    [
        new(long.MinValue, June(1)),
        new(null, June(2)),
        new(0, June(3)),
        new(12_345, June(4)),
    ];

    [Fact]
    public void A_number_prints_as_it_is_and_a_missing_one_as_the_position() =>
        Assert.Equal(
            ["-9223372036854775808", "1", "0", "12345"],
            IdsIn(Tickets.ToCalendar().Month(2026, 6).ToHtml())
        );

    [Fact]
    public void In_a_merged_calendar_a_number_follows_its_kind()
    {
        var merged = Tickets[2..3].ToCalendar().Merge(Tickets[3..].ToCalendar(), "Spare");

        Assert.Equal(["Ticket:0", "Spare:12345"], IdsIn(merged.Month(2026, 6).ToHtml()));
    }

    private static IEnumerable<string> IdsIn(string html) =>
        IdAttribute().Matches(html).Select(match => match.Groups[1].Value);

    [GeneratedRegex("data-event-id=\"(.*?)\"")]
    private static partial Regex IdAttribute();

    [CalendarEvent]
    internal sealed record Ticket([EventId] long? Id, [EventStart] LocalDate Day);
}
