using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Binding;
using Calendaring.Generators.Templates.Emit;
using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Types;
using Microsoft.CodeAnalysis.CSharp.Syntax;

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
            .AdditionalTextsProvider.Where(static file =>
                file.Path.EndsWith(".sbnhtml", StringComparison.OrdinalIgnoreCase)
                || TemplatePaths.IsPlainText(file.Path)
            )
            .Select(
                static (file, cancellation) =>
                    new SourceFile(file.Path, file.GetText(cancellation)?.ToString() ?? "")
            )
            .WithTrackingName("TemplateFiles");
        var projectFolder = context.AnalyzerConfigOptionsProvider.Select(
            static (options, _) =>
                options.GlobalOptions.TryGetValue("build_property.ProjectDir", out var folder)
                    ? folder
                    : ""
        );
        var library = files
            .Collect()
            .Combine(projectFolder)
            .Select(static (found, _) => new TemplateLibrary(found.Left, found.Right));

        // Binding needs symbols, so it runs after every edit. What it gives is equatable, so
        // unchanged code is not added again.
        var compiled = context
            .SyntaxProvider.ForAttributeWithMetadataName(
                "Calendaring.CompiledTemplateAttribute",
                static (node, _) => node is MethodDeclarationSyntax,
                static (found, _) => found
            )
            .Combine(library)
            .Select(static (found, cancellation) => Compile(found.Left, found.Right, cancellation))
            .WithTrackingName("CompileTemplates");

        context.RegisterSourceOutput(compiled, static (output, result) =>
        {
            foreach (var problem in result.Problems)
                output.ReportDiagnostic(problem.ToDiagnostic());
            if (result.Source is not null)
                output.AddSource(result.HintName, result.Source);
        });
    }

    private static CompiledMethod Compile(
        GeneratorAttributeSyntaxContext found,
        TemplateLibrary library,
        CancellationToken cancellation
    )
    {
        var method = new TemplateMethod(
            (IMethodSymbol)found.TargetSymbol,
            (MethodDeclarationSyntax)found.TargetNode,
            found.Attributes[0]
        );
        if (method.Mistake is { } mistake)
        {
            var problem = Problem.Of(
                Rules.BadTemplateMethod,
                method.Location,
                method.Symbol.Name,
                mistake
            );
            return new(
                method.HintName,
                method.CanBeImplemented ? MethodEmitter.Emit(method, null) : null,
                new([problem])
            );
        }
        var (template, problems) = Binder.Bind(
            method,
            library,
            TypeSystem.For(found.SemanticModel.Compilation),
            cancellation
        );
        return new(method.HintName, MethodEmitter.Emit(method, template), new(problems));
    }

    private sealed record CompiledMethod(
        string HintName,
        string? Source,
        EquatableArray<Problem> Problems
    );
}
