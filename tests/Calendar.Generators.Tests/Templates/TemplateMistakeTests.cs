namespace Calendaring.Tests;

public class TemplateMistakeTests
{
    private const string Method =
        "[CompiledTemplate(\"T/t.sbnhtml\")] public static partial string M(MonthView<Load> view, Func<int, int> f, object any);";

    /// <summary>Each template is the second line of a loop over the events.</summary>
    [Theory]
    [InlineData(
        "{{ include 'prt.sbnhtml' }}",
        "CAL201 There is no template 'T/prt.sbnhtml'. Did you mean 'T/part.sbnhtml'?"
    )]
    [InlineData("{{ year + ) }}", "CAL202")]
    [InlineData("caf\uFFFD", "CAL202 The file is not UTF-8")]
    [InlineData(
        "{{ e.item.tonnes }}",
        "CAL203 'Load' has no member 'tonnes'. Did you mean 'tons'?"
    )]
    [InlineData(
        "{{ mnth }}",
        "CAL203 'mnth' is not a member of the view, a variable or a function. Did you mean 'month'?"
    )]
    [InlineData("{{ e.tons }}", "Did you mean 'item.tons'?")]
    [InlineData("{{ title | upcase }}", "Did you mean 'string.upcase'?")]
    [InlineData("{{ first_date | format_date '%Y-%m-%d' }}", "no .NET date pattern")]
    [InlineData("{{ navigation }}", "Cannot print a Navigation.")]
    [InlineData("{{ days.count }}", "CAL203 A list has no member 'count'. Did you mean 'size'?")]
    [InlineData("{{ e.item.secret }}", "CAL203")]
    [InlineData("{{ for.indx }}", "CAL202")]
    [InlineData("{{ x = e.titel; x.size; x + 1 }}", "CAL203")]
    [InlineData("{{ days | array.map 'dya' }}", "Did you mean 'day'?")]
    [InlineData("{{ for d in year }}{{ d.x }}{{ end }}", "CAL204 'year' is a number, not a list")]
    [InlineData(
        "{{ month | string.upcas }}",
        "CAL205 There is no function 'string.upcas'. Did you mean 'string.upcase'?"
    )]
    [InlineData(
        "{{ month | string.slice }}",
        "CAL205 'string.slice' lacks the argument 'start'. It takes text, start, [length]."
    )]
    [InlineData("{{ f 1 2 }}", "CAL205 'f' is given too many arguments")]
    [InlineData("{{ f month }}", "must be a number, but is text")]
    [InlineData("{{ year | array.size }}", "must be a list, but is a number")]
    [InlineData(
        "{{ e.item.grape == 'Rde' }}",
        "CAL206 'Grape' has no member 'Rde'. Did you mean 'Red'?"
    )]
    [InlineData("{{ case e.type; when 'Rose'; end }}", "CAL206")]
    [InlineData("{{ include 't.sbnhtml' }}", "CAL207 'T/t.sbnhtml' includes itself")]
    [InlineData(
        "{{ with e; end }}",
        "CAL208 A compiled template cannot use the 'with' statement. Write it another way, or load this template with CalendarTemplate.Parse."
    )]
    [InlineData("{{ include month }}", "CAL208")]
    [InlineData("{{ any.name }}", "CAL208")]
    [InlineData("{{ o = {a: 1}; o.a = 2 }}", "CAL208")]
    [InlineData("{{ 1 << 2 }}", "CAL208")]
    [InlineData("{{ e.item.block = 'x' }}", "CAL209 Cannot assign to 'e.item.block'")]
    [InlineData("{{ e.first_date - 1 }}", "CAL209")]
    [InlineData("{{ e.item.grape == 1 }}", "CAL209")]
    [InlineData("<p class={{ e.title }}>", "CAL211 'e.title' is printed in an unquoted attribute")]
    [InlineData("<SCRIPT>if (a<b) f('{{ e.title }}')</script>", "a script element")]
    [InlineData("<style>p { color: {{ e.title }} }</style>", "a style element")]
    [InlineData("<p title='>' onClick=\"f('{{ e.title }}')\">", "the event handler 'onclick'")]
    public void A_mistake_is_the_only_message_and_is_on_its_template_line(
        string template,
        string expected
    )
    {
        var message = Assert.Single(Messages(template));
        Assert.StartsWith("t.sbnhtml(2): CAL", message);
        Assert.Contains(expected, message);
    }

    [Theory]
    [InlineData(
        "<p title=\"{{ e.title }}\" data-n={{ year }} {{ e.is_all_day ? 'hidden' : '' }}>{{ e.title }} a < b {{ e.title }}"
    )]
    [InlineData(
        "<script>f({{ year }}, {{ e.title | raw }})</script>{{ e.title }}<!-- <script> -->{{ e.title }}<style>p { color: {{ e.color }} }</style>"
    )]
    public void Safe_places_and_safe_values_get_no_warning(string template) =>
        Assert.Empty(Messages(template));

    [Theory]
    [InlineData(
        "[CompiledTemplate(\"none.sbnhtml\")] public static partial string M(MonthView<Load> view);",
        "CAL201"
    )]
    [InlineData(
        "[CompiledTemplate(\"t.sbnhtml\")] public static string M(MonthView<Load> view) => \"\";",
        "Declare it 'static partial'"
    )]
    [InlineData(
        "[CompiledTemplate(\"t.sbnhtml\")] public static partial string M(Load load);",
        "Make its first parameter a view"
    )]
    [InlineData(
        "[CompiledTemplate(\"t.sbnhtml\")] public static partial void M(MonthView<Load> view);",
        "take one TextWriter"
    )]
    [InlineData(
        "[CompiledTemplate(\"t.sbnhtml\", Event = \"t.sbnhtml\")] public static partial string M(MonthView<Load> view);",
        "this template has none"
    )]
    [InlineData(
        "[CompiledTemplate(BuiltInTemplate.Months)] public static partial string M(MonthView<Load> view);",
        "does not fit a MonthView<Load>"
    )]
    public void A_wrong_method_is_told_how_to_change(string method, string expected)
    {
        var message = Assert.Single(BothPaths.Compile(method, ("t.sbnhtml", "x")).Messages);
        Assert.StartsWith("User.cs(2): CAL", message);
        Assert.Contains(expected, message);
    }

    [Fact]
    public void An_error_has_its_column() =>
        Assert.Equal(
            "/user/T/t.sbnhtml: (0,14)-(0,17)",
            BothPaths
                .Compile(Method, ("T/t.sbnhtml", "<p>{{ days[0].dya }}"))
                .GeneratorDiagnostics.Single()
                .Location.GetLineSpan()
                .ToString()
        );

    private static IReadOnlyList<string> Messages(string template) =>
        BothPaths
            .Compile(
                Method,
                ("T/t.sbnhtml", $"{{{{ for e in events_this_month }}}}\n{template}\n{{{{ end }}}}"),
                ("T/part.sbnhtml", "")
            )
            .Messages;
}
