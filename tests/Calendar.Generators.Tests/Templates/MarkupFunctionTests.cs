namespace Calendaring.Tests;

/// <summary>String functions on captured markup, on both paths.</summary>
public class MarkupFunctionTests
{
    [Fact]
    public void Changing_case_keeps_entities() =>
        Agree(
            "sbnhtml",
            ("a&nbsp;b &amp; c", "c | string.upcase", "A&nbsp;B &amp; C"),
            ("caf&eacute; &check; a&b", "c | string.upcase", "CAFÉ &check; A&B"),
            ("A&Dagger;", "c | string.downcase", "a&Dagger;"),
            ("r&amp;d lab", "c | string.capitalizewords", "R&amp;d Lab")
        );

    [Fact]
    public void Replacing_takes_an_entity_whole_or_not_at_all() =>
        Agree(
            "sbnhtml",
            ("R&amp;D&nbsp;", "c | string.replace '&' 'and'", "RandD&nbsp;"),
            ("R&amp;D", "c | string.replace '&amp;' '<'", "R&lt;D"),
            ("<b>R&amp;D</b>", "c | string.replace 'R&D' 'x'", "<b>x</b>"),
            ("camp &amp;;", "c | string.remove 'amp' | string.remove ';'", "c &amp;"),
            ("<b>&lt;b&gt;", "c | string.remove '<b>'", "&lt;b&gt;"),
            ("a&lt;1", "c | string.replace '<' '-'", "a-1"),
            ("&lt;&amp;&amp;", "c | string.replace_first '&' '>'", "&lt;&gt;&amp;")
        );

    [Fact]
    public void Changing_case_touches_only_the_text() =>
        Agree(
            "sbnhtml",
            ("<a href='/a?b>c'>x</a>", "c | string.upcase", "<a href='/a?b>c'>X</a>"),
            ("<A ID=B>X &lt; Y</A>", "c | string.downcase", "<A ID=B>x &lt; y</A>"),
            ("<!-- a>b -->c < d", "c | string.upcase", "<!-- a>b -->C < D"),
            ("<style>a{}</style>b<i", "c | string.upcase", "<style>a{}</style>B<i"),
            ("<p><b>ab</b>c</p>", "c | string.capitalize", "<p><b>Ab</b>c</p>"),
            ("&eacute;a", "c | string.capitalize", "Éa"),
            ("<br>", "c | string.capitalize", "<br>")
        );

    [Fact]
    public void A_placeholder_is_replaced_in_attributes_too() =>
        Agree(
            "sbnhtml",
            ("<a href='/ID'>ID</a>", "c | string.replace 'ID' '7'", "<a href='/7'>7</a>"),
            ("<h2>a</h2>", "c | string.replace 'h2' 'h3'", "<h3>a</h3>")
        );

    [Fact]
    public void What_is_written_as_part_of_a_tag_is_found_in_tags() =>
        Agree(
            "sbnhtml",
            ("a<br>b", "c | string.replace '<br>' ', '", "a, b"),
            ("<p id=a>", "c | string.replace '<p' (raw '<div')", "<div id=a>"),
            ("<b>x</b>", "c | string.replace 'b>' (raw 'i>')", "<i>x</i>"),
            ("<p id=\"a\">", "c | string.remove ' id=\"a\"'", "<p>"),
            ("a<!-- b -->", "c | string.remove '<!-- b -->'", "a")
        );

    [Fact]
    public void An_entity_counts_as_one_character() =>
        Agree(
            "sbnhtml",
            ("R&amp;D", "[c.size, (c | string.size), (c | string.index_of 'D')]", "[3, 3, 2]"),
            ("R&amp;D", "c | string.contains 'amp'", "false"),
            ("R&amp;D&nbsp;lab", "c | string.truncate 5 '.'", "R&amp;D&nbsp;."),
            ("R&amp;D", "c | string.pad_left 4", " R&amp;D"),
            ("a&lt;;b", "c | string.split ';' | array.join '|'", "a&lt;|b")
        );

    [Fact]
    public void Cutting_never_makes_a_tag() =>
        Agree(
            "sbnhtml",
            ("&lt;b&gt;x", "c | string.slice 0 3 | raw", "&lt;b&gt;"),
            ("<b>x</b>", "c | string.slice 0 2", "&lt;b")
        );

    [Fact]
    public void A_plain_text_template_has_no_entities() =>
        Agree(
            "sbntxt",
            ("a&amp;<b>", "c | string.upcase", "A&AMP;<B>"),
            ("a&amp;", "c | string.replace '&' '+'", "a+amp;"),
            ("a&amp;", "c | string.slice 0 3", "a&a")
        );

    private static void Agree(string kind, params (string Text, string Code, string Result)[] cases)
    {
        var files = cases.Select(
            (one, i) => ($"t{i}.{kind}", $"{{{{ capture c }}}}{one.Text}{{{{ end; {one.Code} }}}}")
        );
        var paths = new BothPaths(files);
        Assert.All(cases, (one, i) => Assert.Equal(one.Result, paths.Render($"t{i}.{kind}")));
    }
}
