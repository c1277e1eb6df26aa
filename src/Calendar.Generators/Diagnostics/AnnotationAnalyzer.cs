using System.Collections.Immutable;
using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Records.Parsing;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Calendaring.Generators;

/// <summary>
/// Checks the attributes that no accessor is generated from: enum colours, and roles on a type that
/// is no event.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AnnotationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(
            Rules.BadColor,
            Rules.SomeColors,
            Rules.LowContrast,
            Rules.Misplaced,
            Rules.NotAnEvent
        );

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (type.TypeKind == TypeKind.Enum)
        {
            foreach (var problem in ColorChecks.CheckEnum(type))
                context.ReportDiagnostic(problem.ToDiagnostic());
        }
        else if (LacksMarker(type, context.Compilation))
        {
            var problem = Problem.Of(Rules.NotAnEvent, type.Locations[0], type.Name);
            context.ReportDiagnostic(problem.ToDiagnostic());
        }
    }

    private static bool LacksMarker(INamedTypeSymbol type, Compilation compilation)
    {
        // A type that can be inherited may hold roles for its heirs.
        if (!type.IsSealed || EventMarkers.HasOwnMarker(type))
            return false;

        var hasRoles = ClaimReader.DeclaredIn(type).Any();
        return hasRoles && !HasForeignMarker(type, compilation);
    }

    private static bool HasForeignMarker(INamedTypeSymbol type, Compilation compilation) =>
        compilation
            .Assembly.GetAttributes()
            .Select(EventMarkers.ForeignType)
            .Any(marked => type.IsSameAs(marked?.OriginalDefinition));
}
