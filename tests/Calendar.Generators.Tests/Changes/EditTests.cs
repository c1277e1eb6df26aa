using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Tests;

/// <summary>After any edit, a generator that has run before gives what a new one would.</summary>
public class EditTests
{
    private const string Template = """
        {{ for event in events_this_month }}{{ event.item.client.town.size + 1 }}
        {{ rush = item_as event "Rush"; rush?.hours }}{{ end }}{{ include "end.sbnhtml" }}
        """;

    private static readonly string[] Files =
    [
        "global using static Units; global using Weight = decimal;",
        """
            [CalendarEvent]
            public partial record Load([EventId] LoadId Id, [EventStart] DateTime Start, Client Client) : Entry
            {
                [EventQuantity(Unit = Tons)] public Weight Amount { get; init; }
                [EventField, Short] public string Note { get; init; } = "";
            }
            """,
        "public partial record Load { public string Cellar { get; init; } = \"\"; }",
        "public record Entry { [EventTitle] public string Name { get; init; } = \"\"; }",
        "public readonly record struct LoadId(int Value);",
        "public record Client(Town Town);",
        "public record Town(int Size);",
        "[CalendarEvent] public record Rush(int Hours) : Load(default, default, null!);",
        "public static class Units { public const string Tons = Symbols.Ton; }",
        "public static class Symbols { public const string Ton = \"t\"; }",
        "public class ShortAttribute : System.ComponentModel.DataAnnotations.ValidationAttribute { }",
        "static partial class Page { [CompiledTemplate(\"t.sbnhtml\")] public static partial string Render(MonthView<Load> view); }",
        "public class Other { }",
    ];

    [Theory]
    [InlineData("public string Cellar", "[EventSubtitle] public string Cellar")]
    [InlineData("[EventTitle] public", "[EventSubtitle] public")]
    [InlineData("LoadId(int Value)", "LoadId(int Number)")]
    [InlineData("Town(int Size)", "Town(double Size)")]
    [InlineData("Town(int Size)", "Town(int People)")]
    [InlineData("Rush(int Hours)", "Rush(int Minutes)")]
    [InlineData("Ton = \"t\"", "Ton = \"tons\"")]
    [InlineData("Weight = decimal", "Weight = bool")]
    [InlineData("System.ComponentModel.DataAnnotations.ValidationAttribute", "Attribute")]
    [InlineData("class Other", "class LoadCalendarExtensions")]
    public void An_edit_in_another_file_is_seen(string before, string after)
    {
        var (unused, project) = Start();
        var first = unused.RunGenerators(project);
        var file = project.SyntaxTrees.Single(tree => tree.ToString().Contains(before));
        var changed = CSharpSyntaxTree.ParseText(file.ToString().Replace(before, after));
        var edited = project.ReplaceSyntaxTree(file, changed);

        var again = first.RunGenerators(edited);

        Assert.Empty(first.GetRunResult().Diagnostics);
        Assert.NotEqual(Results(first), Results(again));
        Assert.Equal(Results(Start().Driver.RunGenerators(edited)), Results(again));
    }

    [Fact]
    public void An_edit_of_an_included_template_is_seen_and_so_is_its_return()
    {
        var (unused, project) = Start();
        var page = new Build.Extra("/user/t.sbnhtml", Template);
        var driver = unused.ReplaceAdditionalTexts([page]).RunGenerators(project);
        Assert.NotEmpty(driver.GetRunResult().Diagnostics);

        foreach (var text in new[] { "first ending", "second ending" })
        {
            var ending = new Build.Extra("/user/end.sbnhtml", text);
            driver = driver.ReplaceAdditionalTexts([page, ending]).RunGenerators(project);
            Assert.Contains(text, Results(driver));
        }
    }

    private static (GeneratorDriver Driver, Compilation Project) Start()
    {
        var build = new Build("", [("t.sbnhtml", Template), ("end.sbnhtml", "end")]);
        var files = Files.Select(text => CSharpSyntaxTree.ParseText(text)).ToList();
        return (build.Driver, build.Input.AddSyntaxTrees(files));
    }

    private static string Results(GeneratorDriver driver)
    {
        var run = driver.GetRunResult();
        return string.Join(
            "\n",
            [.. run.GeneratedTrees, .. run.Diagnostics.Select(Build.Describe)]
        );
    }
}
