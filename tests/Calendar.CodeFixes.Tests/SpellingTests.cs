using static Calendaring.Tests.Samples;

namespace Calendaring.Tests;

public class SpellingTests
{
    private const string Stay =
        "public record Span(DateTime From); public record Stay(Span Period, DateTime Day, string Name);";

    [Theory]
    [InlineData(
        """[CalendarEvent(Start = /* a */ "Dya" /* b */)] record A(DateTime Day);""",
        "Dya",
        "Day"
    )]
    [InlineData(
        """[assembly: CalendarEventFor<Stay>(Start = "Peroid.From")]""",
        "Peroid",
        "Period"
    )]
    [InlineData("""[assembly: CalendarEventFor<Stay>(Start = "Period.Form")]""", "Form", "From")]
    [InlineData(
        """[assembly: CalendarEventFor<Stay>(Start = "Day", Subtitles = ["Nmae", "Day"])]""",
        "Nmae",
        "Name"
    )]
    [InlineData(
        """class A { object M(EventCalendar<Stay> c) => c.InZone("Europe/Berln"); }""",
        "Berln",
        "Berlin"
    )]
    [InlineData(
        """class A { object M() => RepeatRule.Parse("FREQ=DAILY;CONT=3"); }""",
        "CONT",
        "COUNT"
    )]
    public void A_misspelt_string_is_corrected(string code, string typed, string meant)
    {
        var before = Usings + code + Stay;
        Assert.Equal(before.Replace(typed, meant), new Editor(before).Fix().Code);
    }

    [Fact]
    public void A_text_colour_that_is_hard_to_read_is_replaced_and_its_background_is_kept()
    {
        var editor = new Editor(Usings + """enum A { [EventColor("#fff", Text = "#fff")] B }""");
        Assert.Matches("""\("#fff", Text = "#[0-4]""", editor.Fix().Code);
    }

    [Theory]
    [InlineData("""CompiledTemplate("./mnoth.sbnhtml")""", "./mnoth", "month")]
    [InlineData(
        """CompiledTemplate(BuiltInTemplate.Month), CompiledPart("tolbar", "month.sbnhtml")""",
        "tolbar",
        "toolbar"
    )]
    public void A_misspelt_path_or_part_is_corrected(string attributes, string typed, string meant)
    {
        var editor = new Editor(Page(attributes), ("month.sbnhtml", "{{ title }}"));
        Assert.Equal(editor.Code.Replace(typed, meant), editor.Fix("Change").Code);
    }

    [Theory]
    [InlineData("<p>\r\n{{ titel }}", "titel", "title")]
    [InlineData("{{ for e in events }}{{ e.titel }}{{ for.index }}{{ end }}", "titel", "title")]
    [InlineData("{{ for e in events }}{{ e.item.stage < 'Dnoe' }}{{ end }}", "Dnoe", "Done")]
    [InlineData("{{ for e in events }}{{ e.vet }}{{ end }}", "vet", "item.vet")]
    [InlineData("{{ for e in events }}{{ e.item.stage == 'Opne' }}{{ end }}", "Opne", "Open")]
    [InlineData("{{ title | string.upcse }}", "upcse", "upcase")]
    [InlineData("{{ title | upcase }}", "upcase", "string.upcase")]
    [InlineData("{{ include 'haed.sbnhtml' }}", "haed", "head")]
    public void A_name_in_a_template_is_corrected(string template, string typed, string meant)
    {
        var editor = new Editor(
            Page("""CompiledTemplate("T/a.sbnhtml")"""),
            ("T/a.sbnhtml", template),
            ("T/head.sbnhtml", "x")
        );
        Assert.Equal(template.Replace(typed, meant), editor.Fix("Change").Template("T/a.sbnhtml"));
    }

    [Fact]
    public void A_path_is_not_put_into_an_index()
    {
        var template = ("a.sbnhtml", "{{ for e in events }}{{ e['vet'] }}{{ end }}");
        Assert.Empty(new Editor(Page("""CompiledTemplate("a.sbnhtml")"""), template).Offers);
    }

    [Fact]
    public void Fix_All_gives_each_mistake_its_own_correction()
    {
        var before =
            Usings + """[assembly: CalendarEventFor<Stay>(Start = "Dya", Title = "Nmae")]""" + Stay;
        Assert.Equal(
            before.Replace("Dya", "Day").Replace("Nmae", "Name"),
            new Editor(before).FixAll().Code
        );
    }

    [Fact]
    public void Nothing_is_offered_where_no_name_is_near() =>
        Assert.Empty(
            new Editor(
                Usings + """[CalendarEvent(Start = "Whenever")] record A(DateTime Day);"""
            ).Offers
        );
}
