using CsCheck;

namespace Calendaring.Tests;

/// <summary>
/// Generates templates that total, compare and export, and requires the same bytes, or the same
/// fault, from both paths.
/// </summary>
public class ValueAgreementTests
{
    private const int Templates = 40;
    private const int ValuesInATemplate = 4;
    private const int Depth = 2;

    private const string Opening =
        "|{{ total = 0; for e in events; total += e.duration; capture c }}"
        + "{{ e.title }}&nbsp;R&amp;D"
        + "{{ end; capture link }}<a href=\"/a\">{{ c }}</a>"
        + "{{ end; some = events | array.offset (for.index * 2) }}";

    private static readonly Gen<string> Events = Any("events", "some");

    [Fact]
    public void Templates_of_totals_and_exports_mean_the_same_compiled_and_loaded() =>
        Value().Array[ValuesInATemplate].Array[Templates].Holds(Agree, count: 2);

    private static void Agree(string[][] templates)
    {
        var files = templates.Select(ToFile).ToList();
        var paths = new BothPaths(files);
        var outputs = files.ConvertAll(file => paths.Render(file.Path));

        // Agreeing on faults alone would prove little.
        Assert.InRange(outputs.Count(output => output.StartsWith('|')), Templates / 2, Templates);
    }

    private static (string Path, string Text) ToFile(string[] values, int index)
    {
        var kind = index % 2 == 0 ? "sbnhtml" : "sbntxt";
        var body = string.Concat(values.Select(value => "{{ " + value + " }};"));
        return ($"t{index}.{kind}", Opening + body + "{{ end }}");
    }

    private static Gen<string> Value()
    {
        var scalar = Gen.OneOf(Money(Depth), Duration(Depth), Text(Depth), Flag());
        var key = Any("'type'", "'item.grape'", "'item.rating'", "'first_date'", "'duration'");
        var summary = Any("sum 'item.tons'", "sum 'duration'", "min 'start'", "max 'title'");
        return Gen.OneOf(
            scalar,
            Fill("{0} | csv", scalar),
            Fill("{{ a: {0}, b: [{1}] }} | object.to_json", scalar, scalar),
            Fill(
                "for g in ({0} | array.group_by {1}); g.key; g.items | array.{2}; end",
                Events,
                key,
                summary
            )
        );
    }

    private static Gen<string> Money(int depth)
    {
        var plain = Any("1.015m", "2.5", "3", "e.item.tons", "e.item.rating");
        if (depth == 0)
            return plain;

        var inner = Money(depth - 1);
        var rounding = Any("round", "round 2", "ceil", "floor", "divided_by 2", "divided_by 0.3");
        var path = Any("'item.tons'", "'item.rating'", "'item.sugar'");
        return Gen.OneOf(
            plain,
            Fill("({0} {1} {2})", inner, Any("+", "-", "*", "/"), inner),
            Fill("({0} | math.{1})", inner, rounding),
            Fill("({0} / e.duration)", Duration(depth - 1)),
            Fill("({0} | array.{1} {2})", Events, Any("sum", "min", "max"), path)
        );
    }

    private static Gen<string> Duration(int depth)
    {
        var plain = Gen.OneOf(
            Any("e.duration", "total", "(e.end - events[0].item.start)"),
            Fill("({0} | array.{1} 'duration')", Events, Any("sum", "min", "max"))
        );
        if (depth == 0)
            return plain;

        var inner = Duration(depth - 1);
        return Gen.OneOf(
            plain,
            Fill("({0} {1} {2})", inner, Any("+", "-"), inner),
            Fill("({0} {1} {2})", inner, Any("*", "/"), Money(depth: 0)),
            Fill("({0} * {1})", Money(depth: 0), inner),
            Fill("(-{0})", inner)
        );
    }

    private static Gen<string> Text(int depth)
    {
        var plain = Any("c", "link", "e.title", "page_title", "e.description", "'=a,\"b\"'");
        if (depth == 0)
            return plain;

        var function = Any(
            "upcase",
            "capitalize",
            "remove 'a'",
            "remove '</a>'",
            "replace '&' '<'",
            "truncate 6",
            "slice 1 4",
            "pad_left 12"
        );
        return Gen.OneOf(
            plain,
            Fill("({0} | string.{1})", Text(depth - 1), function),
            Fill("({0} | string.split '&' | array.last)", Text(depth - 1)),
            Fill("({0} | format_duration)", Duration(depth - 1))
        );
    }

    private static Gen<string> Flag()
    {
        var op = Any("==", "!=", "<", ">=");
        var time = Any("e.start", "e.item.end", "e.first_date");
        var written = Any("'2026-06-09'", "'2026-06-09T09:00'", "'2026-06-09T07:00Z'", "'June'");
        var length = Gen.OneOf(Duration(depth: 1), Any("0", "'1:30'"));
        return Gen.OneOf(
            Fill("({0} {1} {2})", time, op, written),
            Fill("({0} {1} {2})", Duration(depth: 1), op, length),
            Fill("(e.type {0} {1})", op, Any("'White'", "events[1].type", "e.item.blend")),
            Fill("(e.start.day_of_week {0} {1})", op, Any("'Friday'", "'Tuesday'"))
        );
    }

    private static Gen<string> Any(params string[] options) =>
        Gen.Int[0, options.Length - 1].Select(index => options[index]);

    /// <summary>The format, with a text from each generator in its numbered place.</summary>
    private static Gen<string> Fill(string format, params Gen<string>[] parts)
    {
        var texts = Gen.Const(Array.Empty<object>());
        foreach (var part in parts)
            texts = texts.Select(part, (earlier, text) => (object[])[.. earlier, text]);
        return texts.Select(all => string.Format(provider: null, format, all));
    }
}
