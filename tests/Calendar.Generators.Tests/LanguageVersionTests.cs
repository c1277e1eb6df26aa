using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Tests;

public class LanguageVersionTests
{
    [Fact]
    public void A_project_that_is_held_at_CSharp_10_builds()
    {
        const string Source = """
            [CalendarEvent]
            record Visit([EventStart] DateTime Start, [EventTitle] string Name);

            static partial class Pages
            {
                [CompiledTemplate("month.sbnhtml")]
                public static partial string Month(MonthView<Visit> view);
            }
            """;
        const string Template = "{{ for day in days }}{{ day.events.size + 1 }}{{ end }}";
        var output = new Build(Source, [("month.sbnhtml", Template)]).Output;

        var options = new CSharpParseOptions(LanguageVersion.CSharp10);
        var trees = output.SyntaxTrees.Select(tree =>
            CSharpSyntaxTree.ParseText(tree.GetText(), options)
        );
        var diagnostics = output.RemoveAllSyntaxTrees().AddSyntaxTrees(trees).GetDiagnostics();

        Assert.DoesNotContain(diagnostics, found => found.Severity == DiagnosticSeverity.Error);
    }
}
