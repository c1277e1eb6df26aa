using CsCheck;
using Microsoft.CodeAnalysis;

namespace Calendaring.Tests;

public class MutatedTemplateTests
{
    [Fact]
    public void A_damaged_template_compiles_or_gets_a_diagnostic_of_ours() =>
        TemplateSamples
            .Mutated.Array[150]
            .Holds(texts => Mutations.Survives("A batch of templates", () =>
                    {
                        var build = BothPaths.Compile(
                            string.Join(
                                '\n',
                                texts.Select(
                                    (_, i) =>
                                        $"[CompiledTemplate(\"t{i}.sbnhtml\")] public static partial string M{i}(MonthView<Load> view, string pageTitle);"
                                )
                            ),
                            [.. texts.Select((text, i) => ($"t{i}.sbnhtml", text))]
                        );
                        var found = build
                            .GeneratorDiagnostics.Concat(build.Output.GetDiagnostics())
                            .Where(one =>
                                one.Severity >= DiagnosticSeverity.Warning
                                && one.Id is not ("CS1701" or "CS1702")
                            )
                            .ToList();
                        var foreign = found
                            .Where(one => !one.Id.StartsWith("CAL", StringComparison.Ordinal))
                            .Select(Build.Describe)
                            .ToList();

                        Assert.True(
                            foreign.Count == 0,
                            string.Join(
                                '\n',
                                foreign.Select(line =>
                                    $"{line}\n{texts.Where((_, i) => line.StartsWith($"t{i}.", StringComparison.Ordinal)).FirstOrDefault()}"
                                )
                            )
                        );
                        Assert.InRange(
                            found.Select(one => one.Location.GetLineSpan().Path).Distinct().Count(),
                            1,
                            texts.Length - 10
                        );
                    }), count: 6);

    [Theory]
    [InlineData("(", "1", ")")]
    [InlineData("[", "1", "]")]
    [InlineData("if true; ", "1", "; end")]
    [InlineData("", "1", " + 1")]
    [InlineData("", "title", " | string.strip")]
    [InlineData("", "title", ".size")]
    [InlineData("!", "true", "")]
    [InlineData("", "if false", "; else if false")]
    public void A_template_nested_without_end_gets_a_diagnostic_of_ours(
        string before,
        string middle,
        string after
    )
    {
        var text =
            $"{{{{ {string.Concat(Enumerable.Repeat(before, 20_000))}{middle}{string.Concat(Enumerable.Repeat(after, 20_000))}{(middle == "if false" ? "; end" : "")} }}}}";
        var build = BothPaths.Compile(
            "[CompiledTemplate(\"t.sbnhtml\")] public static partial string M(MonthView<Load> view);",
            ("t.sbnhtml", text)
        );
        Assert.StartsWith("t.sbnhtml(1): CAL", Assert.Single(build.Messages));
    }
}
