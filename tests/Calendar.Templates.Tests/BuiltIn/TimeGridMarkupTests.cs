using System.Globalization;
using System.Xml.Linq;
using CsCheck;

namespace Calendaring.Tests;

public class TimeGridMarkupTests
{
    private static readonly TimeGridView<Load> Morning = Cellar
        .Calendar.InCulture("")
        .Day(
            June(9),
            new()
            {
                FirstHour = 8,
                LastHour = 10,
                Overlap = CardOverlap.Cascade,
            }
        );

    [Fact]
    public Task As_HTML() => Verify(MarkupSnapshot.Unfold(Morning.ToHtml()), "html");

    [Fact]
    public Task As_a_picture() => Verify(MarkupSnapshot.Unfold(Morning.ToSvg()));

    [Fact]
    public void Characters_that_XML_forbids_do_not_break_the_picture()
    {
        var load = new Load(
            1,
            "a\0b\u001b\ud800<\uffff🍇",
            At("06-09 08:00"),
            At("06-09 09:00"),
            Grape.Red,
            1
        );
        var picture = XDocument.Parse(new[] { load }.ToCalendar().Day(June(9)).ToSvg());
        Assert.Contains(picture.Descendants(), element =>
            element.Value == "a\ufffdb\ufffd\ufffd<\ufffd🍇"
        );
        Assert.DoesNotContain(picture.Descendants(), element =>
            element.Name.LocalName is "script" or "foreignObject"
        );
    }

    [Fact]
    public void A_rounded_double_prints_as_the_framework_prints_it() =>
        Gen.Select(Gen.Double[0, 1], Gen.Int[-6, 11], Gen.Int[0, 8])
            .Holds(
                given =>
                {
                    var value = Math.Round(given.Item1 * Math.Pow(10, given.Item2), given.Item3);
                    Assert.Equal(
                        value.ToString(CultureInfo.InvariantCulture),
                        CompilerServices.Number.OfDouble(value).ToString()
                    );
                },
                count: 5_000
            );
}
