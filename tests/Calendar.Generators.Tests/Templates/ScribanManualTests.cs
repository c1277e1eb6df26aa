namespace Calendaring.Tests;

/// <summary>What Scriban's manual teaches works on both paths, or is refused by name.</summary>
public class ScribanManualTests
{
    private const string Method =
        "[CompiledTemplate(\"t.sbntxt\")] public static partial string M(MonthView<Load> view);";

    private const string WithLoad = "load = events_this_month[0].item; ";

    private const string Untyped =
        WithLoad + "any = year > 0 ? load : 0; site = year > 0 ? load.site : 0; ";

    private static readonly (string Code, string Expected)[] Examples =
    [
        // A pipe into more than a call
        ("if days | array.size > 0; 'some'; end", "some"),
        ("'oak' | string.contains 'a' ? 'yes' : 'no'", "yes"),
        ("'oak' | string.size == 2 ? 'two' : 'more'", "more"),
        ("[4, 5] | array.reverse | array.first * 2 + 1", "11"),
        ("[4, 5] | array.size + 1 | math.times 10", "30"),
        ("[null] | array.first ?? 'none'", "none"),
        ("[4, 5] | array.size > 1 && ('a' | string.size < 1)", "false"),
        ("'' | !string.empty", "false"),
        ("'oak' | 10 - string.size", "7"),
        ("[{ n: 3 }] | array.first.n + 1", "4"),
        ("func twice(n); ret n * 2; end; 4 | twice + 1", "9"),
        ("func depth(n); if n < 1; ret 0; end; ret (n - 1) | depth + 1; end; depth 3", "3"),
        // A loop over an object
        ("for e in { red: 1, white: 2.5 }; e.key; e.value * 2; end", "red2white5"),
        ("for e in { a: 'x', b: 1, c: true } reversed limit: 2; e.value; end", "true1"),
        ("for e in { a: { n: 1 }, b: { n: 2 } }; e.value.n; for.last; end", "1false2true"),
        ("for e in {}; e.key; else; 'none'; end", "none"),
        ("o = year < 0 ? { a: 1 } : null; for e in o; e.key; end", ""),
        ("for e in { a: 1 }; k = e; end; for e in { b: 'x' }; k = e; end; k.value", "x"),
        // Arguments through $
        ("func f; $0; $.unit; $['gap']; $.size; end; f 7 unit: 't' gap: '-'", "7t-1"),
        ("func f; ret $['unit'] ?? 'kg'; end; f; f unit: 't'", "kgt"),
        ("func f; $.unit ?? 'none'; end; f unit: null", "none"),
        ("func f; $0; $.a; end; f a: 1 2 a: 3", "23"),
        ("func f; $a = 2; $['a'] ?? 'none'; end; f 1", "none"),
        ("func f; $a = 2; $.a; end; f 1; f a: 3; $b = 4; $.b", "234"),
        ("func f; for n in $; n + 1; end; end; 1 | f 2 3 unit: 't'", "234"),
        ("func f; $[-1]; $[-3]; i = 0; $[i]; end; f 'a' 'b'", "ba"),
        ("func f(a, b = 2); a = 5; $ | array.join '+'; end; f 1", "1+2"),
        ("func f; if $0 > 0; f ($0 - 1) b: 2; end; $['a']; $['b']; end; f 1 a: 1", "21"),
        // The keys of a record
        (WithLoad + "object.has_key load 'tons'; load | object.has_key 'tonnes'", "truefalse"),
        (WithLoad + "for k in ['broken', 'secret']; object.has_key load k; end", "truefalse"),
        (WithLoad + "object.has_value load 'tons'; object.has_value load 'nope'", "truefalse"),
        ("events_this_month[1].item | object.has_value 'site'", "false"),
        ("events_this_month[1].item.site | object.has_key 'name'", "false"),
        ("object.has_key days[0] 'date'; object.has_key first_date 'year'", "truetrue"),
        // A value whose type only the run knows
        (Untyped + "object.has_key site 'name'; object.has_key site 'nope'", "truefalse"),
        (Untyped + "object.has_value any 'tons'; object.has_value any 'rating'", "truetrue"),
        (Untyped + "object.has_key any 'broken'; object.has_key any 'secret'", "truefalse"),
        ("x = year > 0 ? events_this_month[1].item : 0; object.has_value x 'site'", "false"),
        ("for x in [{ a: null }, 1, 'a', null]; object.has_key x 'a'; end", "truefalsefalsefalse"),
        (
            "for x in [{ a: 1 }, [1], 'a']; object.has_value key: 'a' value: x; end",
            "truefalsefalse"
        ),
        ("for x in ['oak', [1], { a: 1, b: 2 }, null]; array.size x; end", "3120"),
        ("x = year > 0 ? { a: 1 } : 0; object.keys x; object.values x", "[\"a\"][1]"),
        ("x = year > 0 ? 1 : 'a'; list = [4, 5]; list[+(x)]", "5"),
        // An object as a list of its entries
        ("array.size { a: 1, b: 2 }; { a: 1 }.size; { size: 7 }.size", "217"),
        ("{ a: 2, b: 1 } | array.sort 'value' | array.map 'key' | array.join ''", "ba"),
        ("{ a: 2, b: 1.5 } | array.sum 'value'; (array.last { a: 1 }).value + 1", "3.52"),
        // The main template has no arguments
        ("$0 ?? 'none'; $[-1]; $['a']; $.size", "none0"),
        // Arguments named in camelCase
        ("'a-A-a' | string.index_of 'A' stringComparison: 'OrdinalIgnoreCase' startIndex: 3", "4"),
        ("string.replace_first 'a-a' 'a' 'b' fromEnd: true", "a-b"),
        ("math.random maxValue: 4 minValue: 3", "3"),
        ("func f; $.startIndex; end; f startIndex: 1", "1"),
        // Differences that our manual states
        ("for e in { a: 1 }; e; end", "[a, 1]"),
        ("null | array.limit 2; null | array.uniq", "[][]"),
        ("'' == empty; events_this_month[0].item.empty?", "truefalse"),
        ("[0] | array.any @math.abs", "true"),
        ("'old (oak)' | string.capitalizewords", "Old (oak)"),
        // Lists are equal by their items
        ("[1, ['a']] == [1.0, ['a']]; [1, 2] == [2, 1]; [1] != [1, 1]", "truefalsetrue"),
        ("(1..2) == [1, 2]; [[1], [2]] | array.contains [2]", "truetrue"),
        ("days == (days | array.reverse | array.reverse)", "true"),
        // What stands in for arguments after the function of array.any
        ("['oak'] | array.any (do; ret string.contains $0 'a'; end)", "true"),
        // The names of what is left out are free
        ("date = 1; regex = 2; date + regex", "3"),
    ];

    private static readonly Lazy<BothPaths> Paths = new(() =>
        new(Examples.Select((example, i) => ($"{i}.sbntxt", "{{ " + example.Code + " }}")))
    );

    public static TheoryData<string> Codes => [.. Examples.Select(example => example.Code)];

    [Theory]
    [MemberData(nameof(Codes))]
    public void Both_paths_give_the_value_that_the_manual_teaches(string code)
    {
        var index = Array.FindIndex(Examples, example => example.Code == code);
        Assert.Equal(Examples[index].Expected, Paths.Value.Render($"{index}.sbntxt"));
    }

    [Theory]
    [InlineData("date.now", "Scriban's 'date' is not supported.")]
    [InlineData("timespan.from_days 1", "Scriban's 'timespan' is not supported.")]
    [InlineData("title | regex.split 'a'", "Scriban's 'regex' is not supported.")]
    [InlineData("include_join ['a'] ','", "Scriban's 'include_join' is not supported.")]
    [InlineData("'1' | object.eval", "Scriban's 'object.eval' is not supported.")]
    [InlineData("object.typeof 1", "Scriban's 'object.typeof' is not supported.")]
    [InlineData("['a'] | array.any @string.contains 'a'", "Arguments after the function")]
    [InlineData("func f; $.unit; end; f 1", "No argument 'unit' was passed.")]
    public void Both_paths_refuse_in_the_same_words(string code, string expected)
    {
        var template = "{{ " + code + " }}";
        var build = BothPaths.Compile(Method, ("t.sbntxt", template));
        var fault = Assert.Throws<CalendarTemplateException>(() =>
            CalendarTemplate.Parse(template).Render(Cellar.View)
        );

        Assert.StartsWith(expected, fault.Cause);
        Assert.EndsWith(fault.Cause, Assert.Single(build.Messages));
    }
}
