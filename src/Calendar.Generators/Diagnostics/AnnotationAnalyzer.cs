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
        context.RegisterSymbolAction(
            symbol =>
            {
                var type = (INamedTypeSymbol)symbol.Symbol;
                foreach (
                    var problem in type.TypeKind == TypeKind.Enum
                        ? CheckColors(type)
                        : CheckForgotten(type, symbol.Compilation)
                )
                    symbol.ReportDiagnostic(problem.ToDiagnostic());
            },
            SymbolKind.NamedType
        );
    }

    private static IEnumerable<Problem> CheckColors(INamedTypeSymbol type)
    {
        var members = type.EnumMembers()
            .Select(field => (Field: field, Color: field.OurAttribute("EventColorAttribute")))
            .ToList();
        var colored = new HashSet<object?>(
            members
                .Where(member => member.Color is not null)
                .Select(member => member.Field.ConstantValue)
        );
        foreach (var (field, attribute) in members)
        {
            if (attribute is { ConstructorArguments: [{ Value: string color }] })
            {
                foreach (
                    var problem in ColorChecks.Check(
                        color,
                        attribute.Named("Text") as string,
                        attribute.Location()
                    )
                )
                    yield return problem;
            }
            else if (attribute is not null)
                yield return Problem.Of(
                    Rules.Misplaced,
                    attribute.Location(),
                    "[EventColor] on an enum member needs a colour. Write one, as in [EventColor(\"#993355\")]."
                );
            else if (colored.Count > 0 && !colored.Contains(field.ConstantValue))
                yield return Problem.Of(
                    Rules.SomeColors,
                    field.Locations[0],
                    field.Name,
                    type.Name
                );
        }
    }

    /// <summary>
    /// A type that can be inherited may hold roles for its heirs. Others have no such excuse.
    /// </summary>
    private static IEnumerable<Problem> CheckForgotten(
        INamedTypeSymbol type,
        Compilation compilation
    )
    {
        if (
            type.IsSealed
            && type.OurAttribute("CalendarEventAttribute") is null
            && RoleFinder.DeclaredIn(type).Any()
            && !compilation
                .Assembly.GetAttributes()
                .Any(attribute =>
                    SymbolEqualityComparer.Default.Equals(
                        RecordParser.ForeignType(attribute)?.OriginalDefinition,
                        type
                    )
                )
        )
        {
            yield return Problem.Of(Rules.NotAnEvent, type.Locations[0], type.Name);
        }
    }
}
