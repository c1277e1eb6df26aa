using Calendaring.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Calendaring.Trials;

/// <summary>
/// Both generators over 500 records and 50 templates: first in a new process, then after edits that
/// concern neither.
/// </summary>
internal static class GeneratorTrial
{
    private const string Template = """
        <h2>{{ title }}</h2>
        {{ for week in weeks }}<ol>{{ for day in week.days }}
        <li class="{{ day.classes }}">{{ day.date | format_date "d MMM" }}{{ total = 0 }}
        {{ for event in day.events limit: 5; total += event.item.tons }}
        <p title="{{ event.tooltip }}">{{ if !event.is_all_day }}{{ event.start_text }}{{ end }} {{ event.title | string.truncate 20 }} {{ event.item.grape }}</p>
        {{ end }}{{ total | math.round 1 }}</li>
        {{ end }}</ol>{{ end }}
        """;

    public static void Run()
    {
        var records = Enumerable
            .Range(0, 500)
            .Select(i =>
                $"""
                    [CalendarEvent] public record Load{i}([EventId] int Id, [EventTitle] string Block, [EventStart] DateTime Start, [EventEnd] DateTime End,
                        [EventType] Grape Grape, [EventQuantity] decimal Tons, [EventSubtitle] string Press);
                    """
            );
        var methods = Enumerable
            .Range(0, 50)
            .Select(i =>
                $$"""
                    static partial class Page{{i}} { [CompiledTemplate("page{{i}}.sbnhtml")] public static partial string Render(MonthView<Load{{i}}> view); }
                    """
            );
        var other = CSharpSyntaxTree.ParseText("class Other;");
        var compilation = CSharpCompilation.Create(
            "Winery",
            [
                other,
                .. records
                    .Concat(methods)
                    .Append("public enum Grape { Red, White }")
                    .Select(code =>
                        CSharpSyntaxTree.ParseText("using System; using Calendaring;\n" + code)
                    ),
            ],
            ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
                .Split(Path.PathSeparator)
                .Where(path =>
                    Path.GetFileName(path)
                        is "Calendar.Runtime.dll"
                            or "Calendar.Templates.dll"
                            or "NodaTime.dll"
                            or ['S', 'y', 's', 't', 'e', 'm', '.', ..]
                )
                .Select(path => MetadataReference.CreateFromFile(path)),
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        GeneratorDriver driver = CSharpGeneratorDriver.Create(
            [
                new RecordGenerator().AsSourceGenerator(),
                new TemplateGenerator().AsSourceGenerator(),
            ],
            Enumerable.Range(0, 50).Select(i => new TemplateFile($"/winery/page{i}.sbnhtml"))
        );

        // The compiler in the SDK is precompiled, and this copy of it is not.
        var reader = CSharpGeneratorDriver.Create(new AttributeReader());
        Console.WriteLine(
            $"Cold, reading the attributes alone: {Milliseconds(() => reader.RunGenerators(compilation.Clone())):F0} ms"
        );
        Console.WriteLine(
            $"Cold, then ours: {Milliseconds(() => driver = driver.RunGenerators(compilation)):F0} ms"
        );
        if (driver.GetRunResult() is not { Diagnostics: [], GeneratedTrees.Length: 550 })
            throw new InvalidOperationException(
                $"Not everything was generated. {driver.GetRunResult().Diagnostics.FirstOrDefault()}"
            );

        foreach (
            var (name, first) in new[]
            {
                ("ours", driver),
                ("reading the attributes alone", reader),
            }
        )
        {
            driver = first;
            var edits = Enumerable
                .Range(0, 150)
                .Select(i =>
                    compilation.ReplaceSyntaxTree(
                        other,
                        CSharpSyntaxTree.ParseText($"class Other {{ int field{i}; }}")
                    )
                )
                .Select(edited => Milliseconds(() => driver = driver.RunGenerators(edited)))
                .ToArray();
            Console.WriteLine($"After an unrelated edit, {name}: {Median(edits[100..]):F0} ms");
        }
    }

    /// <summary>What the compiler does for any generator that looks at these records.</summary>
    private sealed class AttributeReader : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(
                context.SyntaxProvider.ForAttributeWithMetadataName(
                    "Calendaring.CalendarEventAttribute",
                    (_, _) => true,
                    (found, _) =>
                        ((INamedTypeSymbol)found.TargetSymbol)
                            .Constructors.SelectMany(constructor => constructor.Parameters)
                            .Sum(parameter => parameter.GetAttributes().Length)
                ),
                (_, _) => { }
            );
    }

    private sealed class TemplateFile(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) =>
            SourceText.From(Template);
    }
}
