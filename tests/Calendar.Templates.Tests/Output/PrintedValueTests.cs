using System.Buffers;
using System.Net;
using System.Text;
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
        // Some of these share their low bits with the special characters, and some their low byte.
        var plain = Gen.Char["fgb|~ –\0\u0126\u8022\uff3c"];
        var letters = Gen.Frequency((12, plain), (1, Gen.Char["&<>\"'"]));
        var texts = Gen.String[letters, 0, 20].Array[0, 1_500];

        texts.Holds(all =>
            Assert.Equal(
                WebUtility.HtmlEncode(string.Concat(all)),
                Print(all, (page, text) => page.Write(text))
            )
        );
    }

    [Fact]
    public void Any_mix_of_scripts_becomes_the_same_UTF8_as_its_string()
    {
        // The last two are halves of a pair, which may or may not meet.
        var others = Gen.String[Gen.Char["é\u0080ÿĀ–я語\uffff\ud83d\ude00"], 0, 40];
        var ascii = Gen.String[Gen.Char["a \u007f"], 0, 100];
        var texts = Gen.OneOf(ascii, others, OneOf("é", "–", "😀")).Array[0, 600];

        texts.Holds(all =>
        {
            var bytes = new ArrayBufferWriter<byte>();
            using var page = new TemplateWriter(AnyView, "page.sbnhtml", bytes);
            foreach (var text in all)
                page.Write(text);
            page.Finish();

            Assert.Equal(Encoding.UTF8.GetBytes(string.Concat(all)), bytes.WrittenSpan);
        });
    }

    [Fact]
    public void Rounding_while_printing_gives_the_digits_of_the_rounded_number()
    {
        var fractions = Gen.Select(Gen.Int[0, 2_000], Gen.Int[1, 2_000], (a, b) => (double)a / b);
        var edges = OneOf(0.0, 0.00009, 0.0001, 0.0000005, 0.125, 0.5, 0.9999995, -0.2, double.NaN);
        var cases = Gen.Select(Gen.OneOf(fractions, Gen.Double.Unit, edges), Gen.Int[0, 8]);

        cases
            .Array[50]
            .Holds(all => Assert.All(all, one =>
                {
                    var (value, precision) = one;
                    var rounded = Math.Round(value, precision) + 0.0;
                    var printed = Print([Number.OfDouble(value)], (page, number) =>
                        page.WriteRounded(number, precision)
                    );
                    Assert.Equal(FormattableString.Invariant($"{rounded}"), printed);
                }));
    }

    [Fact]
    public void Whole_numbers_print_their_digits()
    {
        long[] numbers =
        [
            .. Enumerable.Range(-10, 10_100).Select(number => (long)number),
            long.MinValue,
        ];

        Assert.Equal(string.Concat(numbers), Print(numbers, (page, number) => page.Write(number)));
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
