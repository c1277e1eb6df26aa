namespace Calendaring.Tests;

/// <summary>Templates that ask for their layout to be dropped, through both paths.</summary>
public class CompactWhitespaceTests
{
    private const string Directive = "{{ # whitespace: compact }}\n";

    [Fact]
    public void Layout_between_tags_is_dropped() =>
        AssertCompacted(
            ("<ul>\n  <li>a</li>  \n\n\t<li>b</li>\n</ul>\n", "<ul><li>a</li><li>b</li></ul>"),
            ("<p>\n  {{ year }}\n</p>", "<p>2026</p>"),
            ("<p>\n  {{ # why }}\n  a\n  {{ # why }}\n</p>", "<p>a</p>"),
            ("<p>\n {{ x = 1 }}\n {{ if x }}\n  <b></b>\n {{ end }}\n</p>", "<p><b></b></p>"),
            ("{{ for i in [] }}\n<a></a>\n{{ else }}\n<b></b>\n{{ end }}\n", "<b></b>"),
            ("{{ case 2 }}\n{{ when 1 }}\n<a/>\n{{ when 2 }}\n<b/>\n{{ end }}", "<b/>"),
            ("{{ func f }}\n  <b></b>\n{{ end }}\n<p>{{ f }}</p>", "<p><b></b></p>"),
            ("<!DOCTYPE html>\n<html>\n</html>", "<!DOCTYPE html><html></html>"),
            ("\n  {{ year }}\n\n", "2026"),
            ("", "")
        );

    [Fact]
    public void Words_on_successive_lines_stay_apart() =>
        AssertCompacted(
            ("one\n  two;\n  three", "one two; three"),
            ("{{ month }}\n{{ year }}", "Juni 2026"),
            ("a\n<b>b</b>\nc", "a <b>b</b> c"),
            ("a\n{{ # why }}\nb", "a b"),
            ("<img src=\"a\">\nb", "<img src=\"a\"> b"),
            ("1 <\n2 >\n0, it's\nso", "1 < 2 > 0, it's so"),
            ("{{ if true }}a{{ end }}\n{{ if true }}b{{ end }}", "a b"),
            ("<p>{{ for i in 1..2 }}\n{{ i }}{{ end }}</p>", "<p> 1 2</p>"),
            ("<p>{{ for i in 1..2 }}{{ i }}\n{{ end }}</p>", "<p>1 2 </p>")
        );

    [Fact]
    public void Attributes_and_their_values_can_take_several_lines() =>
        AssertCompacted(
            ("<a\n  b=\"1\"\n  c\n>\n</a>", "<a b=\"1\" c></a>"),
            ("<a\n  {{ if true }}\n    b\n  {{ end }}\n>", "<a b>"),
            ("<a\n  {{ if false }}\n    b\n  {{ end }}\n>", "<a>"),
            ("<a\n  {{ if false }} b{{ end }}\n  {{ if true }} c{{ end }}\n>", "<a c>"),
            ("<a\n  {{ if false }}b{{ else }}c{{ end }}\n>", "<a c>"),
            ("<a class='\n  b\n  {{ year }}\n'>", "<a class='b 2026'>"),
            ("<a style=\"\n b:1;\n c:1px\n 2px\n ;d:1\n\">", "<a style=\"b:1;c:1px 2px;d:1\">"),
            ("<a title=\"b;\n  c >\n  <d\">", "<a title=\"b; c > <d\">"),
            ("<g\n  x=\"1\"\n/>\n<g\n  x=1\n/>", "<g x=\"1\"/><g x=1 />")
        );

    [Fact]
    public void The_author_can_keep_or_remove_any_space() =>
        AssertCompacted(
            ("<a></a>  <b></b>", "<a></a>  <b></b>"),
            ("<a></a>{{ \" \" }}\n<b></b>", "<a></a> <b></b>"),
            ("a\n{{ \"\\n\" }}\nb", "a\nb"),
            ("<a></a>\n\u00A0\n<b></b>", "<a></a> \u00A0 <b></b>"),
            ("a\n  {{- year -}}\n  b", "a2026b"),
            ("<p>\n{{ if false }}\n<b/>\n{{ else }}\n{{- 1 -}}\n{{ end }}\n<b/>", "<p>1<b/>"),
            ("<p>\n{{ if true }}\n<b/>\n{{ else }}\n{{- 1 -}}\n{{ end }}\n<b/>", "<p><b/><b/>"),
            ("a\n{{ if true }}\n{{- 1 -}}\n{{ end }}\nb", "a 1 b"),
            ("<a\n{{ if true -}}\nb\n{{- end }}\nc>", "<a b c>"),
            ("<p>\n  {{~ if true ~}}\n  <b></b>\n  {{~ end ~}}\n</p>", "<p><b></b></p>")
        );

    [Fact]
    public void Whitespace_that_is_content_is_kept() =>
        AssertCompacted(
            ("<p>\n  {{ \"a\\n  b\" }}\n</p>", "<p>a\n  b</p>"),
            ("<PRE\n>\n <b>\n {{ 1 }}\n</b></pre>\n<p>", "<PRE>\n <b>\n 1\n</b></pre><p>"),
            ("<textarea>\n a\n</textarea>\n<p>", "<textarea>\n a\n</textarea><p>"),
            ("<script>// it's\na<b\n</script>\n<p>", "<script>// it's\na<b\n</script><p>"),
            ("<style>\n a {}\n</style>\n<p>", "<style>\n a {}\n</style><p>"),
            ("<!-- <pre>\n it's -->\n<p>\n</p>", "<!-- <pre>\n it's --><p></p>"),
            ("<pre-view>\n</pre-view>", "<pre-view></pre-view>"),
            ("<p>\n  {%{a\n  {{ b }}}%}\n</p>", "<p>a\n  {{ b }}</p>")
        );

    [Fact]
    public void A_fault_keeps_its_line_and_column() =>
        AssertCompacted(("<p>\n\n    {{ 1 / (year - 2026) }}\n</p>", "(4,8) Division by zero."));

    [Theory]
    [InlineData("{{ yaer }}", 8)]
    [InlineData("{{ 1 + ) }}", 12)]
    public void A_mistake_keeps_its_line_and_column(string mistake, int column)
    {
        var text = $"{Directive}<p>\n\n    {mistake}\n</p>";
        var build = BothPaths.Compile(
            """
            [CompiledTemplate("t.sbnhtml")]
            public static partial string Page(MonthView<Load> view);
            """,
            ("t.sbnhtml", text)
        );
        var fault = Assert.Throws<CalendarTemplateException>(() =>
            CalendarTemplate.Parse(text).Render(Cellar.View)
        );

        var error = Assert.Single(build.GeneratorDiagnostics);
        var start = error.Location.GetLineSpan().StartLinePosition;
        Assert.Equal((4, column), (start.Line + 1, start.Character + 1));
        Assert.Equal((4, column), (fault.Line, fault.Column));
    }

    [Fact]
    public void The_directive_is_the_first_comment_of_the_file() =>
        AssertPrinted(
            ("\uFEFF{{ # whitespace: compact }}\r\n<p\r\n a>\r\n b\r\n c\r\n", "<p a>b c"),
            ("\n{{-#whitespace:compact-}}\n<p>\n</p>", "<p></p>"),
            ("{{\r\n  # whitespace: compact\r\n  # More.\r\n}}\r\n<p>\r\n</p>", "<p></p>")
        );

    [Fact]
    public void A_near_miss_is_an_ordinary_comment() =>
        AssertPrinted(
            ("{{ # whitespace: compacted }}<p>\n</p>", "<p>\n</p>"),
            ("{{ # whitespace: compact, one day }}<p>\n</p>", "<p>\n</p>"),
            ("{{ # compact }}<p>\n</p>", "<p>\n</p>"),
            ("<p>{{ # whitespace: compact }}\n</p>", "<p>\n</p>")
        );

    [Fact]
    public void Plain_text_keeps_its_lines()
    {
        var paths = new BothPaths([("t.sbntxt", Directive + "a\n  b\n")]);
        Assert.Equal("\na\n  b\n", paths.Render("t.sbntxt"));
    }

    /// <summary>Puts the directive before each template.</summary>
    private static void AssertCompacted(params (string Template, string Output)[] cases) =>
        AssertPrinted([.. cases.Select(pair => (Directive + pair.Template, pair.Output))]);

    /// <summary>Compiles the templates together, since a compilation is slow.</summary>
    private static void AssertPrinted(params (string Template, string Output)[] cases)
    {
        var paths = new BothPaths(cases.Select((pair, i) => ($"t{i}.sbnhtml", pair.Template)));
        Assert.All(cases, (pair, i) => Assert.Equal(pair.Output, paths.Render($"t{i}.sbnhtml")));
    }
}
