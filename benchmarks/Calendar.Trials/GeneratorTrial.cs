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
    private const int Records = 500;
    private const int Templates = 50;
    private const int Edits = 150;

    /// <summary>The first edits only warm up the JIT, and do not count.</summary>
    private const int WarmUpEdits = 100;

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
        var unrelated = CSharpSyntaxTree.ParseText("class Other;");
        var compilation = CSharpCompilation.Create(
            "Winery",
            [unrelated, .. Sources()],
            References(),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)
        );
        GeneratorDriver ours = CSharpGeneratorDriver.Create(
            [
                new RecordGenerator().AsSourceGenerator(),
                new TemplateGenerator().AsSourceGenerator(),
            ],
            Enumerable.Range(0, Templates).Select(i => new TemplateFile($"/winery/page{i}.sbnhtml"))
        );

        // The compiler in the SDK is precompiled, and this copy of it is not.
        var reader = CSharpGeneratorDriver.Create(new AttributeReader());
        var coldReader = Milliseconds(() => reader.RunGenerators(compilation.Clone()));
        Console.WriteLine($"Cold, reading the attributes alone: {coldReader:F0} ms");

        var coldOurs = Milliseconds(() => ours = ours.RunGenerators(compilation));
        Console.WriteLine($"Cold, then ours: {coldOurs:F0} ms");

        var result = ours.GetRunResult();
        if (result is not { Diagnostics: [], GeneratedTrees.Length: Records + Templates })
        {
            throw new InvalidOperationException(
                $"Not everything was generated. {result.Diagnostics.FirstOrDefault()}"
            );
        }

        MeasureEdits("ours", ours, compilation, unrelated);
        MeasureEdits("reading the attributes alone", reader, compilation, unrelated);
    }

    private static void MeasureEdits(
        string name,
        GeneratorDriver driver,
        Compilation compilation,
        SyntaxTree unrelated
    )
    {
        var times = new double[Edits];
        for (var i = 0; i < times.Length; i++)
        {
            var changed = CSharpSyntaxTree.ParseText($"class Other {{ int field{i}; }}");
            var edited = compilation.ReplaceSyntaxTree(unrelated, changed);
            times[i] = Milliseconds(() => driver = driver.RunGenerators(edited));
        }

        var median = Median(times[WarmUpEdits..]);
        Console.WriteLine($"After an unrelated edit, {name}: {median:F0} ms");
    }

    private static IEnumerable<SyntaxTree> Sources()
    {
        var records = Enumerable.Range(0, Records).Select(RecordSource);
        var pages = Enumerable.Range(0, Templates).Select(PageSource);
        return records
            .Concat(pages)
            .Append("public enum Grape { Red, White }")
            .Select(code =>
                CSharpSyntaxTree.ParseText("using System; using Calendaring;\n" + code)
            );
    }

    private static string RecordSource(int number) =>
        $"[CalendarEvent] public record Load{number}([EventId] int Id, [EventTitle] string Block, "
        + "[EventStart] DateTime Start, [EventEnd] DateTime End,\n"
        + "    [EventType] Grape Grape, [EventQuantity] decimal Tons, "
        + "[EventSubtitle] string Press);";

    private static string PageSource(int number) =>
        $"static partial class Page{number} {{ [CompiledTemplate(\"page{number}.sbnhtml\")] "
        + $"public static partial string Render(MonthView<Load{number}> view); }}";

    private static IEnumerable<MetadataReference> References()
    {
        var paths = (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!;
        return paths
            .Split(Path.PathSeparator)
            .Where(path => IsReferenced(Path.GetFileName(path)))
            .Select(path => MetadataReference.CreateFromFile(path));
    }

    private static bool IsReferenced(string file) =>
        file is "Calendar.Runtime.dll" or "Calendar.Templates.dll" or "NodaTime.dll"
        || file.StartsWith("System.", StringComparison.Ordinal);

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
