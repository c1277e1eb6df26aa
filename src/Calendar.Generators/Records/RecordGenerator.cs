using Calendaring.Generators.Records.Emit;
using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Records.Parsing;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.Generators;

/// <summary>
/// Generates <c>ToCalendar()</c> and a typed accessor for each type that is declared a calendar
/// event.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class RecordGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var own = context.SyntaxProvider.ForAttributeWithMetadataName(
            "Calendaring.CalendarEventAttribute",
            static (node, _) => node is TypeDeclarationSyntax,
            static (found, _) =>
                RecordParser.Parse(
                    (INamedTypeSymbol)found.TargetSymbol,
                    found.Attributes[0],
                    found.SemanticModel.Compilation
                )
        );
        Register(context, own.WithTrackingName("ParseRecords"));

        var foreign = context.SyntaxProvider.ForAttributeWithMetadataName(
            "Calendaring.CalendarEventForAttribute`1",
            static (node, _) => node is CompilationUnitSyntax,
            static (found, _) =>
                new EquatableArray<ParsedRecord>(
                    found.Attributes.Select(marker =>
                        RecordParser.ParseForeign(marker, found.SemanticModel.Compilation)
                    )
                )
        );
        Register(
            context,
            foreign
                .SelectMany(static (records, _) => records)
                .WithTrackingName("ParseForeignRecords")
        );
    }

    private static void Register(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<ParsedRecord> records
    )
    {
        context.RegisterSourceOutput(
            records
                .SelectMany(static (record, _) => record.Problems)
                .WithTrackingName("RecordProblems"),
            static (output, problem) => output.ReportDiagnostic(problem.ToDiagnostic())
        );
        context.RegisterSourceOutput(
            records
                .Select(static (record, _) => record.Model)
                .Where(static model => model is not null)
                .WithTrackingName("RecordModels"),
            static (output, model) =>
                output.AddSource(model!.Type.HintName, AccessorEmitter.Emit(model))
        );
    }
}
