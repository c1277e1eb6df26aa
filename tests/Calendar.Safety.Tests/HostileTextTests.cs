using System.Text.RegularExpressions;
using System.Xml.Linq;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Calendaring.Tests;

/// <summary>
/// A page with hostile text in every role must parse to the same tree as one with a harmless word,
/// with only that word changed.
/// </summary>
public partial class HostileTextTests
{
    private const string Harmless = "QzHarmless";

    private static readonly string[] Hostile =
    [
        "Qz<script>alert(1)</script>",
        "Qz\"onmouseover=\"alert(1)\"x='y'>",
        "Qz'><img/src=x/onerror=alert(1)>",
        "Qz</title></style></textarea></svg><b>",
        "Qz]]><!--&amp;&#60;{{1+1}}",
        "Qz;position:fixed;background:url(//example.test/)}",
    ];

    [Theory]
    [MemberData(nameof(EveryTemplate.Names), MemberType = typeof(EveryTemplate))]
    public void Text_stays_text(string name)
    {
        var (template, view, compiled) = EveryTemplate.ByName[name];
        foreach (var text in Hostile)
        {
            // A card shortens a status that is too long for it.
            var harmless = Harmless.PadRight(text.Length, 's');
            var expected = Parts(name, compiled(view(Notes(harmless), harmless)));
            Assert.Contains(expected, part => part.Contains(harmless, StringComparison.Ordinal));
            var made = view(Notes(text), text);
            Assert.Equal(
                expected,
                Parts(name, compiled(made))
                    .Select(part => part.Replace(text, harmless, StringComparison.Ordinal))
            );
            Assert.Equal(compiled(made), CalendarTemplate.Load(template).Render(made));
        }
    }

    [Theory]
    [MemberData(nameof(EveryTemplate.Names), MemberType = typeof(EveryTemplate))]
    public void Text_never_reaches_a_style_and_a_script_address_is_no_link(string name)
    {
        var (_, view, compiled) = EveryTemplate.ByName[name];
        foreach (
            var address in new[]
            {
                "javascript:Qz",
                " JaVa\tScRiPt:Qz",
                "data:text/html,Qz",
                "\u0001javascript:Qz",
                "vbscript:Qz",
            }
        )
        {
            var parts = Parts(name, compiled(view(Notes(Harmless, address), Harmless)));
            Assert.DoesNotContain(parts, part => ActivePart().IsMatch(part));
        }
    }

    [Fact]
    public void A_whole_page_keeps_its_heading_as_text() => Assert.All(Hostile, text =>
        {
            var page = new HtmlParser().ParseDocument(Notes(text).Month(2026, 6).ToHtmlPage(text));
            Assert.Equal(
                (text, text, 0),
                (page.Title, page.QuerySelector("h1").TextContent, page.Scripts.Length)
            );
        });

    [Fact]
    public void A_feed_gives_the_text_back() =>
        Assert.All([.. Hostile, "Qz\nEND:VEVENT\nBEGIN:VEVENT\nUID:b;,\\n"], text =>
        {
            var read = Assert.Single(
                Feeds
                    .Read(
                        new[]
                        {
                            Note.Hour with
                            {
                                Title = text,
                                Description = text,
                                Type = text,
                                Slot = text,
                            },
                        }
                            .ToCalendar()
                            .ToIcs()
                    )
                    .ToCalendar()
                    .InJune()
            );
            Assert.Equal(
                (text, text, text, text),
                (read.Title, read.Description, read.Type.Name, read.Slot.Name)
            );
        });

    /// <summary>
    /// The record's roles, the categories' labels, the links and every word of the calendar.
    /// </summary>
    private static EventCalendar<Note> Notes(string text, string address = null)
    {
        var url = address ?? "/?" + text;
        var note = Note.Hour with
        {
            Id = text,
            Title = text,
            Description = text,
            Url = url,
            Color = text,
            Status = text,
            Type = text,
            Slot = text,
            Subtitle = text,
            Quantity = 2,
        };
        Note[] notes =
        [
            note,
            note,
            note with
            {
                End = At("06-11 09:00"),
            },
            note with
            {
                AllDay = true,
            },
            note with
            {
                Url = null,
                Start = At("06-10 08:00"),
                End = At("06-10 12:00"),
            },
            note with
            {
                Start = At("06-09 01:00"),
                End = At("06-09 02:00"),
            },
            note with
            {
                Start = At("06-12 22:00"),
                End = At("06-12 23:00"),
            },
        ];
        var words = CalendarText.English with { };
        foreach (
            var word in typeof(CalendarText)
                .GetProperties()
                .Where(property => property.PropertyType == typeof(string))
        )
            word.SetValue(words, text);
        return notes
            .ToCalendar()
            .WithClock(ClockAt("06-09 10:00"))
            .WithText(words)
            .WithLinks(_ => url, _ => url)
            .WithTypes(new EventCategory(text, "#336", label: text))
            .WithStatuses(new EventCategory(text, "#633", label: text));
    }

    /// <summary>
    /// Each element, attribute and text of the parsed page, in order. An indicator's class is one
    /// word made from its status, and a picture cuts a text that is too wide.
    /// </summary>
    private static List<string> Parts(string name, string markup) =>
        Parse(name, markup)
            .ConvertAll(part => IndicatorClass().Replace(part, "kpi-word"))
            .ConvertAll(part => CutText().Replace(part, "Qz…"));

    private static List<string> Parse(string name, string markup) =>
        name.EndsWith(".svg", StringComparison.Ordinal)
            ?
            [
                .. XDocument
                    .Parse(markup)
                    .DescendantNodes()
                    .SelectMany(node =>
                        node is XElement element
                            ? element
                                .Attributes()
                                .Select(attribute =>
                                    $"@{attribute.Name.LocalName}={attribute.Value}"
                                )
                                .Prepend(element.Name.LocalName)
                            : [$"{node.Parent.Name.LocalName}>{((XText)node).Value}"]
                    ),
            ]
            :
            [
                .. new HtmlParser()
                    .ParseDocument(markup)
                    .Descendants()
                    .SelectMany(node =>
                        node is IElement element
                            ? element
                                .Attributes.Select(attribute =>
                                    $"@{attribute.Name}={attribute.Value}"
                                )
                                .Prepend(element.LocalName)
                            : [$"{node.ParentElement.LocalName}>{node.TextContent}"]
                    ),
            ];

    [GeneratedRegex(
        @"^(@(style|fill|stroke|href|src|on\w+)=|(style|script)>).*Qz",
        RegexOptions.Singleline
    )]
    private static partial Regex ActivePart();

    [GeneratedRegex("(?<=^@class=.*)kpi-qz[a-z0-9-]+$")]
    private static partial Regex IndicatorClass();

    [GeneratedRegex("(?<=^text>.*)Qz.*…$")]
    private static partial Regex CutText();
}
