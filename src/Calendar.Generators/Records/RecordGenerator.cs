using System.Collections.Immutable;
using Calendaring.Generators.Changes;
using Calendaring.Generators.Records.Emit;
using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Records.Parsing;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.Generators;

/// <summary>
/// Generates <c>ToCalendar()</c> and a typed accessor for each type that is declared a calendar
/// event. <c>Parsing</c> turns symbols into a <c>Model</c>, and <c>Emit</c> turns that into source.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class RecordGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var ownRecords = context
            .SyntaxProvider.ForAttributeWithMetadataName(
                EventMarkers.OwnMetadataName,
                predicate: static (node, _) => node is TypeDeclarationSyntax,
                transform: UnlessUnchanged(ParseOwn)
            )
            .WithTrackingName("ParseRecords");

        var foreignRecords = context
            .SyntaxProvider.ForAttributeWithMetadataName(
                EventMarkers.ForeignMetadataName,
                predicate: static (node, _) => node is CompilationUnitSyntax,
                transform: UnlessUnchanged(ParseForeign)
            )
            .SelectMany(static (recordsOfFile, _) => recordsOfFile)
            .WithTrackingName("ParseForeignRecords");

        var descents = Descents(ownRecords)
            .Combine(Descents(foreignRecords))
            .Select(static (both, _) => both.Left.Concat(both.Right).ToEquatableArray())
            .WithTrackingName("RecordDescents");

        RegisterOutputs(context, ownRecords, descents);
        RegisterOutputs(context, foreignRecords, descents);
    }

    /// <summary>Parses a declaration again only after an edit that could have changed it.</summary>
    private static Func<GeneratorAttributeSyntaxContext, CancellationToken, T> UnlessUnchanged<T>(
        Func<GeneratorAttributeSyntaxContext, T> parse
    )
    {
        var earlier = new EarlierResults<T>();
        return (found, _) =>
            earlier.GetOrMake(found.TargetNode, found.SemanticModel.Compilation, () =>
                parse(found)
            );
    }

    /// <summary>
    /// Derived types are found among the parsed records, not by a walk of all types.
    /// </summary>
    private static IncrementalValueProvider<ImmutableArray<Descent>> Descents(
        IncrementalValuesProvider<ParsedRecord> records
    ) =>
        records
            .Where(static record => record.Model is { } model && Hierarchies.CountsForBases(model))
            .Select(static (record, _) => Hierarchies.DescentOf(record.Model!))
            .Collect();

    private static ParsedRecord ParseOwn(GeneratorAttributeSyntaxContext found)
    {
        var type = (INamedTypeSymbol)found.TargetSymbol;
        var parser = new RecordParser(found.Attributes[0], found.SemanticModel.Compilation);
        return parser.ParseOwn(type);
    }

    private static EquatableArray<ParsedRecord> ParseForeign(GeneratorAttributeSyntaxContext found)
    {
        var compilation = found.SemanticModel.Compilation;
        return found
            .Attributes.Select(marker => new RecordParser(marker, compilation).ParseForeign())
            .ToEquatableArray();
    }

    /// <summary>
    /// Problems hold locations, which change with every edit of their file. They go their own way,
    /// so that an equal model is not emitted again.
    /// </summary>
    private static void RegisterOutputs(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<ParsedRecord> records,
        IncrementalValueProvider<EquatableArray<Descent>> descents
    )
    {
        var problems = records
            .SelectMany(static (record, _) => record.Problems)
            .WithTrackingName("RecordProblems");
        context.RegisterSourceOutput(problems, static (output, problem) =>
            output.ReportDiagnostic(problem.ToDiagnostic())
        );

        var models = records
            .Where(static record => record.Model is not null)
            .Select(static (record, _) => record.Model!)
            .Combine(descents)
            .Select(static (both, _) => Hierarchies.WithDerived(both.Left, both.Right))
            .WithTrackingName("RecordModels");
        var language = context.ParseOptionsProvider.Select(
            static (options, _) => ((CSharpParseOptions)options).LanguageVersion
        );
        context.RegisterSourceOutput(models.Combine(language), static (output, both) =>
            output.AddSource(both.Left.Type.HintName, RecordEmitter.Emit(both.Left, both.Right))
        );
    }
}
