using Calendaring.Generators.Changes;
using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Binding;
using Calendaring.Generators.Templates.Emit;
using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Calendaring.Generators;

/// <summary>
/// Compiles each <c>[CompiledTemplate]</c> method's Scriban file to C#: parse, bind to the method's
/// types, emit.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class TemplateGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context
            .AdditionalTextsProvider.Where(IsTemplate)
            .Select(Read)
            .WithTrackingName("TemplateFiles");
        var projectFolder = context.AnalyzerConfigOptionsProvider.Select(
            static (options, _) => Property(options.GlobalOptions, "ProjectDir") ?? ""
        );
        var library = files
            .Collect()
            .Combine(projectFolder)
            .Select(static (both, _) => new TemplateLibrary(both.Left, both.Right));
        var otherFileNames = context
            .AdditionalTextsProvider.Where(static file => !IsTemplate(file))
            .Select(static (file, _) => Path.GetFileNameWithoutExtension(file.Path))
            .Collect();
        var wayToProject = context.AnalyzerConfigOptionsProvider.Select(
            static (options, _) => Property(options.GlobalOptions, "_CalendarWayToProject")
        );
        var surroundings = otherFileNames
            .Combine(wayToProject)
            .Select(static (both, _) => new Surroundings(both.Left.ToEquatableArray(), both.Right));
        var project = library
            .Combine(surroundings)
            .Select(static (both, _) => new Project(both.Left, both.Right));

        var methods = context.SyntaxProvider.ForAttributeWithMetadataName(
            "Calendaring.CompiledTemplateAttribute",
            static (node, _) => node is MethodDeclarationSyntax,
            static (found, _) => found
        );

        // What binding gives is equatable, so unchanged code is not added again.
        var earlier = new EarlierResults<Outcome>();
        var compiled = methods
            .Combine(project)
            .Select((both, cancellation) => Renew(earlier, both.Left, both.Right, cancellation))
            .WithTrackingName("CompileTemplates");

        context.RegisterSourceOutput(compiled, AddToCompilation);
    }

    private static bool IsTemplate(AdditionalText file) =>
        file.Path.EndsWith(".sbnhtml", StringComparison.OrdinalIgnoreCase)
        || TemplatePaths.IsPlainText(file.Path);

    private static SourceFile Read(AdditionalText file, CancellationToken cancellation) =>
        new(file.Path, file.GetText(cancellation)?.ToString() ?? "");

    private static string? Property(AnalyzerConfigOptions options, string name) =>
        options.TryGetValue($"build_property.{name}", out var value) && value != "" ? value : null;

    private static CompiledMethod Renew(
        EarlierResults<Outcome> earlier,
        GeneratorAttributeSyntaxContext found,
        Project project,
        CancellationToken cancellation
    )
    {
        var outcome = earlier.GetOrMake(
            found.TargetNode,
            found.SemanticModel.Compilation,
            make: () => Compile(found, project, cancellation),
            stillHolds: (kept, change) => StillHolds(kept, project, change)
        );
        return outcome.Method;
    }

    private static bool StillHolds(Outcome kept, Project project, ProjectChange change)
    {
        // A problem may be about a file that is not there, or offer the name of any that is.
        if (kept.Method.Problems.Count > 0)
            return false;

        // A template can name a type that the method's file does not.
        return kept.Surroundings == project.Surroundings
            && kept.Files.All(project.Library.Holds)
            && !kept.Files.Any(file => !file.IsBuiltIn && change.ReachesType(file.Source.Mentions));
    }

    private static Outcome Compile(
        GeneratorAttributeSyntaxContext found,
        Project project,
        CancellationToken cancellation
    )
    {
        var method = new TemplateMethod(
            (IMethodSymbol)found.TargetSymbol,
            (MethodDeclarationSyntax)found.TargetNode,
            found.Attributes[0]
        );
        var compilation = found.SemanticModel.Compilation;
        var types = TypeSystem.For(compilation);
        var files = new OpenedFiles(project.Library);
        var mistake = Language.FindProblem(compilation, method.Symbol, method.Location)
            ?? method.FindMistake();
        var bound = mistake is not null
            ? new BindingResult(Template: null, [mistake])
            : TemplateBinder.Bind(new BindingInput(method, files, types, cancellation));

        var source = method.CanBeImplemented
            ? Emit(method, bound.Template, found.SemanticModel, project.Surroundings)
            : null;
        var problems = new EquatableArray<Problem>(bound.Problems.Distinct());
        var compiled = new CompiledMethod(method.HintName, source, problems);
        return new Outcome(compiled, [.. files.All], project.Surroundings);
    }

    private static string Emit(
        TemplateMethod method,
        BoundTemplate? template,
        SemanticModel model,
        Surroundings project
    )
    {
        var localNames = template?.Names.Taken ?? method.DeclaredNames;
        var imports = new Imports(method, model, [.. localNames, .. project.OtherFileNames]);
        var compilation = model.Compilation;
        var paths = new DebugPaths(
            compilation.Options.SourceReferenceResolver,
            project.WayToProject
        );
        return new MethodEmitter(method, imports, paths, compilation.Version()).Emit(template);
    }

    private static void AddToCompilation(SourceProductionContext output, CompiledMethod method)
    {
        foreach (var problem in method.Problems)
            output.ReportDiagnostic(problem.ToDiagnostic());
        if (method.Source is not null)
            output.AddSource(method.HintName, method.Source);
    }

    /// <summary>What all of a project's methods share.</summary>
    private sealed record Project(TemplateLibrary Library, Surroundings Surroundings);

    /// <summary>What generated code must know of the project, beside its types and templates.</summary>
    /// <param name="OtherFileNames">
    /// Another generator may declare a type for each, as Razor does, which this one cannot see.
    /// </param>
    /// <param name="WayToProject">See <see cref="DebugPaths"/>.</param>
    private sealed record Surroundings(EquatableArray<string> OtherFileNames, string? WayToProject);

    /// <summary>A compiled method, and what it was compiled from.</summary>
    private sealed record Outcome(
        CompiledMethod Method,
        List<NamedFile> Files,
        Surroundings Surroundings
    );

    /// <summary>A method's generated file, if it can have one, and its problems.</summary>
    private sealed record CompiledMethod(
        string HintName,
        string? Source,
        EquatableArray<Problem> Problems
    );
}
