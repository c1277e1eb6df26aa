using System.Net;
using Calendaring.CompilerServices;
using CsCheck;

namespace Calendaring.Tests;

/// <summary>The writer's short cuts print what the general methods do.</summary>
public class PrintedValueTests
{
    private static readonly CalendarView AnyView = Array.Empty<Load>().ToCalendar().Month(2026, 6);

    [Fact]
    public void A_time_prints_the_same_whatever_came_before_it()
    {
        var days = OneOf(June(9), June(10), new(1970, 1, 1), new(-44, 3, 15));
        var seconds = Gen.OneOf(OneOf(0, 86_399), Gen.Int[0, 86_399]);
        var offsets = OneOf<int?>(null, 0, 0, 7_200, -3_208);
        var times = Gen.Select(days, seconds, offsets, TimeOf).Array[1, 30];

        times.Holds(all =>
            Assert.Equal(string.Concat(all), Print(all, (page, time) => page.Write(time)))
        );
    }

    [Fact]
    public void Text_of_any_length_is_escaped_wherever_the_buffer_ends()
    {
        // The letters "fgb|~" share their low six bits with the special characters.
        var texts = Gen.String[Gen.Char["fgb|~ fgb|~ fgb|~ &<>\"'"], 0, 20].Array[0, 1_500];

        texts.Holds(all =>
            Assert.Equal(
                WebUtility.HtmlEncode(string.Concat(all)),
                Print(all, (page, text) => page.Write(text))
            )
        );
    }

    [Theory]
    [InlineData(0.0, "0")]
    [InlineData(0.00001, "1E-05")]
    [InlineData(0.25, "0.25")]
    [InlineData(-0.25, "-0.25")]
    public void A_double_prints_its_shortest_digits(double value, string expected) =>
        Assert.Equal(expected, Number.OfDouble(value).ToString());

    private static EventTime TimeOf(LocalDate day, int second, int? offsetSeconds)
    {
        var wall = day.AtMidnight().PlusSeconds(second);
        return offsetSeconds is { } offset
            ? wall.WithOffset(Offset.FromSeconds(offset))
            : (EventTime)wall;
    }

    private static string Print<TValue>(TValue[] values, Action<TemplateWriter, TValue> write)
    {
        using var page = new TemplateWriter(AnyView, "page.sbnhtml");
        foreach (var value in values)
            write(page, value);
        return page.Finish();
    }
}
