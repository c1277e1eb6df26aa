using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Calendaring.Tests;

/// <summary>
/// A user's project, compiled in memory with our generators and analyzers on the oldest compiler
/// that they support.
/// </summary>
internal sealed class Build
{
    private const string Usings =
        "global using System; global using System.Collections.Generic; global using System.Linq; global using Calendaring; global using NodaTime;";

    private static readonly Type[] Components =
        typeof(Generators.RecordGenerator).Assembly.GetExportedTypes();

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileName(path)
                    is "Calendar.Runtime.dll"
                        or "Calendar.Templates.dll"
                        or "NodaTime.dll"
                        or ['S', 'y', 's', 't', 'e', 'm', '.', ..]
            )
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public Build(
        string source,
        IEnumerable<(string Path, string Text)> files = null,
        string name = "User",
        params MetadataReference[] references
    )
        : this(LanguageVersion.Default, source, files, name, references) { }

    /// <summary>Before C# 10, the source has to bring its own usings.</summary>
    public Build(
        LanguageVersion language,
        string source,
        IEnumerable<(string Path, string Text)> files = null,
        string name = "User",
        params MetadataReference[] references
    )
    {
        var syntax = new CSharpParseOptions(language);
        var usings = syntax.LanguageVersion >= LanguageVersion.CSharp10 ? Usings : "";
        var hasNullable = syntax.LanguageVersion >= LanguageVersion.CSharp8;
        Input = CSharpCompilation.Create(
            name,
            [
                CSharpSyntaxTree.ParseText(usings, syntax),
                CSharpSyntaxTree.ParseText(source, syntax, path: "/user/User.cs"),
            ],
            [.. References, .. references],
            new(
                OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: hasNullable ? NullableContextOptions.Enable : default
            )
        );
        Driver = CSharpGeneratorDriver
            .Create(
                Create<IIncrementalGenerator>().Select(generator => generator.AsSourceGenerator()),
                (files ?? []).Select(file => new Extra("/user/" + file.Path, file.Text)),
                parseOptions: syntax,
                optionsProvider: new Options(),
                driverOptions: new(
                    IncrementalGeneratorOutputKind.None,
                    trackIncrementalGeneratorSteps: true
                )
            )
            .RunGeneratorsAndUpdateCompilation(Input, out var output, out var diagnostics);
        (Output, GeneratorDiagnostics) = (output, diagnostics);
    }

    public Compilation Input { get; }

    public Compilation Output { get; }

    public GeneratorDriver Driver { get; }

    public ImmutableArray<Diagnostic> GeneratorDiagnostics { get; }

    public string Generated => string.Join("\n", Driver.GetRunResult().GeneratedTrees);

    /// <summary>Every warning and error, as "File(line): ID message".</summary>
    public IReadOnlyList<string> Messages =>
        field ??= [
            .. GeneratorDiagnostics
                .Concat(
                    Output
                        .WithAnalyzers([.. Create<DiagnosticAnalyzer>()])
                        .GetAllDiagnosticsAsync()
                        .Result
                )
                .Where(found =>
                    found.Severity >= DiagnosticSeverity.Warning
                    && found.Id is not ("CS1701" or "CS1702")
                )
                .Select(Describe),
        ];

    public static string Describe(Diagnostic found) =>
        $"{Path.GetFileName(found.Location.GetMappedLineSpan().Path)}({found.Location.GetMappedLineSpan().StartLinePosition.Line + 1}): {found.Id} {found.GetMessage(CultureInfo.InvariantCulture)}";

    public byte[] Emit()
    {
        using var image = new MemoryStream();
        var errors = GeneratorDiagnostics
            .Concat(Output.Emit(image).Diagnostics)
            .Where(found => found.Severity == DiagnosticSeverity.Error)
            .ToList();
        Assert.True(errors.Count == 0, string.Join('\n', errors.Take(10).Select(Describe)));
        return image.ToArray();
    }

    /// <summary>Calls the user's <c>Test.Run()</c>.</summary>
    public object Run() =>
        Assembly
            .Load(Emit())
            .GetType("Test")
            .GetMethod("Run")
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);

    private static IEnumerable<T> Create<T>() =>
        Components.Where(typeof(T).IsAssignableFrom).Select(Activator.CreateInstance).Cast<T>();

    public sealed class Extra(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) =>
            SourceText.From(text);
    }

    private sealed class Options : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Values();

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

        private sealed class Values : AnalyzerConfigOptions
        {
            public override bool TryGetValue(string key, out string value) =>
                (
                    value = key.Equals(
                        "build_property.ProjectDir",
                        StringComparison.OrdinalIgnoreCase
                    )
                        ? "/user/"
                        : null
                )
                    is not null;
        }
    }
}
