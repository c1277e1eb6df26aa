namespace Calendaring.Tests;

/// <summary>Each template in Cases stands beside its output, and runs through both paths.</summary>
public class LanguageTests
{
    private static readonly string Folder = Path.Combine(
        Root,
        "tests/Calendar.Generators.Tests/Templates/Cases"
    );

    private static readonly Lazy<BothPaths> Cases = new(() =>
        new(
            Read(SearchOption.TopDirectoryOnly),
            Read(SearchOption.AllDirectories).Where(file => file.Path.Contains('/')),
            withWriters: true
        )
    );

    public static TheoryData<string> Names =>
        [.. Read(SearchOption.TopDirectoryOnly).Select(file => file.Path)];

    [Theory]
    [MemberData(nameof(Names))]
    public Task Both_paths_give_the_expected_output(string name) =>
        Verify(Cases.Value.Render(name, CalendarTemplate.Load(Path.Combine(Folder, name))))
            .UseDirectory("Cases")
            .UseFileName(Path.GetFileNameWithoutExtension(name));

    [Theory]
    [InlineData(
        "a\n  {{ events_this_month[1].item.site.name }}",
        "(2,6) 'events_this_month[1].item.site' is null"
    )]
    [InlineData("{{ events_this_month[9].title }}", "(1,4) 'events_this_month[9]' is null")]
    [InlineData("{{ func f(n)\nret 1 / n\nend; f 0 }}", "(2,1) Division by zero.")]
    [InlineData("{{ func f(n); ret n; end\n(f 1.5m) % 0 }}", "(2,1) Division by zero.")]
    [InlineData("{{ if false; x = 1; end\nx }}", "(2,1) 'x' has no value yet.")]
    [InlineData(
        "{{ 9223372036854775807 + 1 }}",
        "(1,4) Arithmetic operation resulted in an overflow."
    )]
    [InlineData("{{ for e in events_this_month\ne.item.broken\nend }}", "(2,1) Load 1 is broken.")]
    [InlineData(
        "{{ month | format_date }}",
        "(1,4) A date or a time is needed, but the value is text."
    )]
    [InlineData(
        "{{ func f(n)\nret f n\nend; f 1 }}",
        "(2,1) Includes and functions nest deeper than 100 levels"
    )]
    [InlineData(
        "{{ for i in 1..99999999; end }}",
        "(1,4) The template takes more than 10,000,000 loop steps"
    )]
    public void Both_paths_fail_alike(string template, string expected) =>
        Assert.StartsWith(expected, new BothPaths([("t.sbnhtml", template)]).Render("t.sbnhtml"));

    [Fact]
    public void A_byte_order_mark_is_dropped_and_CRLF_is_kept() =>
        Assert.Equal(
            "a\r\n1\r\n2\r\n",
            new BothPaths([
                ("t.sbnhtml", "\uFEFFa\r\n  {{~ for i in 1..2 ~}}\r\n{{ i }}\r\n{{ end -}}\r\n"),
            ]).Render("t.sbnhtml")
        );

    private static IEnumerable<(string Path, string Text)> Read(SearchOption depth) =>
        Directory
            .GetFiles(Folder, "*.sbn*", depth)
            .Order()
            .Select(path =>
                (Path.GetRelativePath(Folder, path).Replace('\\', '/'), File.ReadAllText(path))
            );
}
