namespace Calendaring.Tests;

/// <summary>Grouping, totals, order and exports, each through both paths.</summary>
public class ListFunctionTests
{
    private const string None = "none = events | array.limit 0; ";
    private const string NullList = "tags = events[9]?.item?.tags; ";

    private static readonly (string Code, string Expected)[] Groups =
    [
        ("for g in (events | array.group_by 'type'); g.key.label; g.items.size; end", "Red2White1"),
        (
            "for g in (events | array.group_by 'item.site.name'); g.key ?? '-'; g.items[0].id; end",
            "North1-2"
        ),
        ("events | array.group_by 'first_date' | array.map 'key.day'", "[9, 20]"),
        ("[2, 1, 2.0, 2.00m] | array.group_by (do; ret $0; end) | array.map 'key'", "[2, 1]"),
        (None + "none | array.group_by 'type' | array.size", "0"),
    ];

    private static readonly (string Code, string Expected)[] Totals =
    [
        ("events | array.sum 'item.tons'", "1240.75"),
        ("events | array.sum 'item.rating'", "4"),
        ("([0.1m, 0.2m, null] | array.sum) * 2", "0.6"),
        ("[] | array.sum", "0"),
        ("(events | array.sum 'duration').total_hours", "19.5"),
        (None + "total = none | array.sum 'duration'; total; total.total_hours", "00"),
        (
            "days = events | array.group_by 'first_date'\n"
                + "totals = days | array.each (do; ret $0.items | array.sum 'duration'; end)\n"
                + "(totals | array.sum).total_hours; (totals | array.min).total_hours",
            "19.51"
        ),
        ("events | array.min 'item.tons'; events | array.max 'item.tons'", "2.51234.25"),
        ("(events | array.max 'duration').total_hours", "17"),
        ("(events | array.max 'start').day", "20"),
        ("events | array.sum 'duration' | format_duration", "19:30"),
        (None + "none | array.sum 'duration' | format_duration", "0:00"),
        ("total = events | array.sum 'duration'; (total - events[0].duration).total_hours", "18"),
        ("events | array.min 'item.rating'", "4"),
        (None + "(none | array.max 'item.tons') ?? 'none'", "none"),
    ];

    private static readonly (string Code, string Expected)[] Orders =
    [
        ("events | array.sort 'type' | array.map 'id' | array.join ''", "132"),
        ("events | array.sort 'slot' | array.map 'id' | array.join ''", "123"),
        ("events | array.max 'type'", "White"),
        ("['b', 'Z', 'ä'] | array.sort | array.join ''", "Zbä"),
        ("['b', 'Z', null, 'ä'] | array.sort_by_culture | array.join ','", ",ä,b,Z"),
        ("events | array.sort_by_culture 'title' | array.map 'id' | array.join ''", "123"),
    ];

    private static readonly (string Code, string Expected)[] Exports =
    [
        ("{ a: 1.50m, b: [true, null] } | object.to_json", """{"a":1.50,"b":[true,null]}"""),
        ("'</script>&\\n\"\\\\é' | object.to_json", """ "\u003C/script\u003E\u0026\n\"\\é" """),
        ("events[0].item.bins | object.to_json", """{"north":3}"""),
        ("events[0].item.notes | object.to_json", """{"soil":null}"""),
        (
            "e = events[0]; [e.start, e.first_date, e.duration, e.type] | object.to_json",
            """["2026-06-09T08:00:00+02:00","2026-06-09","PT1H30M","Red"]"""
        ),
        ("null | object.to_json", "null"),
        ("'a \"b\", c' | csv", "\"a \"\"b\"\", c\""),
        ("'a\\nb' | csv", "\"a\nb\""),
        (
            "['=1', '+1', '-1', '@a', -1, null] | array.each @csv | array.join ' '",
            "'=1 '+1 '-1 '@a -1"
        ),
        ("'=1,2' | csv", "\"'=1,2\""),
        ("csv = 'mine'; csv", "mine"),
    ];

    private static readonly (string Call, string Expected)[] OnNull =
    [
        ("size", "0"),
        ("first", ""),
        ("last", ""),
        ("cycle", ""),
        ("join ','", ""),
        ("contains 'a'", "false"),
        ("any @string.empty", "false"),
        ("add 'a'", """["a"]"""),
        ("concat null", "[]"),
        ("insert_at 0 'a'", """["a"]"""),
        ("remove_at 0", "[]"),
        ("compact", "[]"),
        ("uniq", "[]"),
        ("limit 1", "[]"),
        ("offset 1", "[]"),
        ("reverse", "[]"),
        ("filter @string.empty", "[]"),
        ("each @string.upcase", "[]"),
        ("map 'size'", "[]"),
        ("sort", "[]"),
        ("sort_by_culture 'size'", "[]"),
        ("group_by 'size'", "[]"),
        ("sum 'size'", "0"),
        ("min", ""),
        ("max 'size'", ""),
    ];

    private static readonly (string Code, string Expected)[] Examples =
    [
        .. Groups,
        .. Totals,
        .. Orders,
        .. Exports,
        .. OnNull.Select(example => ($"null | array.{example.Call}", example.Expected)),
        .. OnNull.Select(example => ($"{NullList}tags | array.{example.Call}", example.Expected)),
        ("array.size null; array.join null ','; array.concat [1] null", "0[1]"),
        ("for x in (null | array.sort); x; else; 'none'; end", "none"),
    ];

    private static readonly Lazy<BothPaths> Paths = new(() =>
        new(Examples.Select((example, i) => ($"t{i}.sbntxt", $"{{{{ {example.Code} }}}}")))
    );

    public static TheoryData<int> Indexes => [.. Enumerable.Range(0, Examples.Length)];

    [Theory]
    [MemberData(nameof(Indexes))]
    public void Both_paths_give_the_expected_value(int index)
    {
        var (code, expected) = Examples[index];
        var output = Paths.Value.Render($"t{index}.sbntxt");
        Assert.Equal((code, expected.Trim()), (code, output.Trim()));
    }

    [Fact]
    public void Json_is_not_escaped_again_inside_a_script()
    {
        var template = "<script>{{ [events[0].title] | object.to_json }}</script>";
        var output = new BothPaths([("t.sbnhtml", template)]).Render("t.sbnhtml");
        Assert.Equal("""<script>["a\u003C1"]</script>""", output);
    }

    [Fact]
    public void Json_is_escaped_for_an_attribute_on_request()
    {
        var template = """<p title="{{ ['a'] | object.to_json | html.escape }}">""";
        var output = new BothPaths([("t.sbnhtml", template)]).Render("t.sbnhtml");
        Assert.Equal("""<p title="[&quot;a&quot;]">""", output);
    }

    [Fact]
    public void Json_of_a_list_that_holds_itself_is_a_fault()
    {
        var template = CalendarTemplate.Parse("{{ a = [1]; a[0] = a; a | object.to_json }}");
        var fault = Assert.Throws<CalendarTemplateException>(() => template.Render(Cellar.View));
        Assert.Contains("holds itself", fault.Cause);
    }

    [Fact]
    public void Json_shows_no_more_of_an_extra_than_its_declared_type()
    {
        var template = CalendarTemplate
            .Parse("{{ user | object.to_json }}")
            .WithExtra<INamed>("user", new Account("Ada", "secret"));
        Assert.Equal("""{"name":"Ada"}""", template.Render(Cellar.View));
    }

    [Fact]
    public void Categories_sort_as_they_were_declared()
    {
        var view = Cellar.Calendar.WithTypes(new EventCategory("White")).Month(2026, 6);
        var template = CalendarTemplate.Parse(
            "{{ events | array.sort 'type' | array.map 'type' }}"
        );
        Assert.Equal("[White, Red, Red]", template.Render(view));
    }

    private interface INamed
    {
        string Name { get; }
    }

    private sealed record Account(string Name, string Password) : INamed;
}
