using CsCheck;

namespace Calendaring.Tests;

/// <summary>
/// Generates well-typed templates, and requires the same bytes, or the same fault, from both paths.
/// </summary>
public class AgreementTests
{
    [Fact]
    public void Random_templates_mean_the_same_compiled_and_loaded() =>
        Gen.Int.Holds(
            seed =>
            {
                var author = new Author(new(seed));
                var templates = Enumerable
                    .Range(0, 100)
                    .Select(i => ($"t{i}.sbnhtml", author.Template()))
                    .ToList();
                var paths = new BothPaths(templates);
                var outputs = templates.ConvertAll(template => paths.Render(template.Item1));
                Assert.InRange(outputs.Count(output => output.StartsWith('|')), 50, 100);
            },
            count: 4
        );

    private sealed class Author(Random random)
    {
        private int depth;

        public string Template() =>
            "|{{ n = 1; s = 'a'; l = [1]; func twice(x); ret x + x; end; func tag(x) }}<b>{{ x }}</b>{{ end; for e in events_this_month }}"
            + string.Concat(Enumerable.Range(0, 4).Select(_ => Statement()))
            + "{{ end }}{{ n }}{{ s }}{{ l }}";

        private string Pick(string[] leaves, params Func<string>[] branches)
        {
            depth++;
            var text =
                depth > 4 || random.Next(4) == 0
                    ? leaves[random.Next(leaves.Length)]
                    : branches[random.Next(branches.Length)]();
            depth--;
            return text;
        }

        private string Any(params string[] options) => options[random.Next(options.Length)];

        private string Statement() =>
            Pick(
                [" & ", "{{ e.start }}", "{{ e.item.blend }}", "{{ for.index }}"],
                () => $"{{{{ {Number()} }}}}",
                () => $"{{{{ {Text()} }}}}",
                () => $"{{{{ {Flag()} }}}}",
                () => $"{{{{ {List()} }}}}",
                () => $"{{{{ n {Any("=", "+=", "*=")} {Number()} }}}}",
                () => $"{{{{ s = {Text()} }}}}",
                () => $"{{{{ l = {List()} }}}}",
                () => $"{{{{ tag {Any(Number(), Text())} }}}}",
                () =>
                    $"{{{{ if {Any(Flag(), Number(), Text())} }}}}{Statement()}{{{{ else }}}}{Statement()}{{{{ end }}}}",
                () => $"{{{{ if {Flag()}; {Any("break", "continue")}; end }}}}",
                () =>
                    $"{{{{ case {Number()}; when 1, {Number()} }}}}{Statement()}{{{{ else }}}}{Statement()}{{{{ end }}}}",
                () =>
                    $"{{{{ for i in {List()} {Any("", "reversed", "offset: 1", "limit: 2 reversed")} }}}}{{{{ i }}}}{{{{ for.{Any("last", "changed", "rindex")} }}}}{Statement()}{{{{ end }}}}",
                () => $"{{{{ capture s }}}}<i>{{{{ {Text()} }}}}</i>{{{{ end }}}}"
            );

        private string Number() =>
            Pick(
                [
                    "n",
                    "1",
                    "3",
                    "2.5",
                    "0.10m",
                    "e.item.tons",
                    "e.item.id",
                    "e.item.sugar",
                    "e.item.rating",
                    "for.index",
                    "e.quantity",
                ],
                () => $"({Number()} {Any("+", "-", "*", "+", "-", "/", "//", "%")} {Number()})",
                () => $"(-{Number()})",
                () => $"({Number()} ?? {Number()})",
                () => $"({Flag()} ? {Number()} : {Number()})",
                () => $"({Number()} | math.{Any("abs", "round", "ceil", "round 1")})",
                () => $"({Text()} | string.size)",
                () => $"({List()} | array.{Any("size", "first", "last")})",
                () => $"(twice {Number()})"
            );

        private string Text() =>
            Pick(
                [
                    "s",
                    "'<'",
                    "''",
                    "e.title",
                    "page_title",
                    "e.item.site?.name",
                    "e.item.tags[0]",
                    "e.description",
                ],
                () => $"({Text()} + {Any(Text(), Number())})",
                () => $"({Text()} ?? {Text()})",
                () => $"({Flag()} ? {Text()} : {Text()})",
                () =>
                    $"({Text()} | {Any("raw", "string.upcase", "html.escape", "string.slice 1 2", "string.append '&'", "string.truncate 4")})",
                () => $"$\"{{s}}>{{{Any("n", "e.item.grape", "e.first_date")}}}\"",
                () => $"({List()} | array.join {Text()})",
                () => $"({Number()} | format_number)",
                () => $"(twice {Text()})"
            );

        private string Flag() =>
            Pick(
                [
                    "true",
                    "false",
                    "e.is_multi_day",
                    "for.first",
                    "(e.item.grape == 'Red')",
                    "(e.item.blend != 'White')",
                    "(e.item.site == null)",
                    "(e.first_date < e.last_date)",
                ],
                () => $"({Number()} {Any("==", "!=", "<", "<=", ">", ">=")} {Number()})",
                () => $"({Text()} {Any("==", "!=", "<", ">=")} {Any(Text(), Number())})",
                () => $"({Any(Flag(), Text())} {Any("&&", "||")} {Any(Flag(), Number())})",
                () => $"(!{Any(Flag(), Text(), Number())})",
                () => $"({List()} | array.contains {Number()})",
                () => $"({Any(List(), Text())} == empty)"
            );

        private string List() =>
            Pick(
                ["l", "([])", "(1..3)", "(2..<0)", "(events_this_month | array.map 'item.tons')"],
                () => $"([{Number()}, {Number()}])",
                () =>
                    $"({List()} | array.{Any("reverse", "sort", "uniq", "compact", "limit 2", "each @twice")})",
                () => $"({List()} | array.add {Number()})",
                () => $"({Flag()} ? {List()} : {List()})"
            );
    }
}
