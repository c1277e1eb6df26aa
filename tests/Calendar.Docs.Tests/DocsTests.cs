using System.Text.RegularExpressions;

namespace Calendaring.Tests;

/// <summary>
/// Each example in the docs follows a comment that names its source: a file, or a region in one.
/// Run with UPDATE_DOCS=1 to copy the sources into the docs.
/// </summary>
public partial class DocsTests
{
    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory
                .GetFiles(Path.Combine(Root, "docs"), "*.md")
                .Select(path => "docs/" + Path.GetFileName(path)),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Examples_match_code_that_compiles(string page)
    {
        var text = Read(page);
        var expected = Example()
            .Replace(text, match =>
                $"{match.Groups["head"]}{Source(match.Groups["file"].Value, match.Groups["region"].Value)}\n```"
            );
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
            File.WriteAllText(Path.Combine(Root, page), text = expected);
        Assert.Equal(expected, text);
        Assert.DoesNotContain("```csharp", Example().Replace(text, ""));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_somewhere(string page) =>
        Assert.All(Link().Matches(Read(page)).Select(match => match.Groups[1].Value), target =>
            Assert.True(
                Path.Exists(Path.Combine(Root, Path.GetDirectoryName(page), target)),
                target
            )
        );

    [Fact]
    public void Every_template_variable_is_listed()
    {
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
            File.WriteAllText(Path.Combine(Root, "docs/variables.md"), VariablesPage.Write());
        Assert.Equal(VariablesPage.Write(), Read("docs/variables.md"));
    }

    [Fact]
    public void Every_diagnostic_has_a_row() =>
        Assert.Equal(
            Id()
                .Matches(Read("src/Calendar.Generators/Diagnostics/Rules.cs"))
                .Select(match => match.Value),
            Id().Matches(Read("docs/diagnostics.md")).Select(match => match.Value).Distinct()
        );

    private static string Read(string path) => File.ReadAllText(Path.Combine(Root, path));

    private static string Source(string file, string region)
    {
        var lines = Read(file.Contains('/') ? file : $"tests/Calendar.Docs.Tests/Examples/{file}")
            .TrimEnd()
            .Split('\n')
            .AsEnumerable();
        if (region.Length > 0)
            lines = lines
                .SkipWhile(line => line.Trim() != "#region " + region)
                .Skip(1)
                .TakeWhile(line => line.Trim() != "#endregion");
        var indent = lines
            .Where(line => line.Length > 0)
            .Min(line => line.Length - line.TrimStart().Length);
        var outdented = lines.Select(line => line.Length > 0 ? line[indent..] : line);
        return string.Join('\n', outdented).TrimEnd();
    }

    [GeneratedRegex(
        @"(?<head><!-- from (?<file>\S+)( (?<region>\w+))? -->\n```\w+\n).*?```",
        RegexOptions.Singleline
    )]
    private static partial Regex Example();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex(@"CAL\d{3}")]
    private static partial Regex Id();
}
