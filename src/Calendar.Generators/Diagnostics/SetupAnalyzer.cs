using System.Collections.Immutable;
using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Records.Parsing;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Calendaring.Generators;

/// <summary>Reports a setup that creates records, yet has no way to make a blank one.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SetupAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.NoBlank);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(Analyze, OperationKind.ObjectCreation);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        var creation = (IObjectCreationOperation)context.Operation;
        if (creation.Type is not INamedTypeSymbol { TypeArguments: [.., INamedTypeSymbol record] })
            return;
        if (!CreatesRecords(creation) || ValueOf(creation, "New") is not null)
            return;
        if (!CannotBeMade(record, context.Compilation))
            return;

        var problem = Problem.Of(Rules.NoBlank, creation.Syntax.GetLocation(), record.Display());
        context.ReportDiagnostic(problem.ToDiagnostic());
    }

    private static bool CreatesRecords(IObjectCreationOperation setup)
    {
        if (setup.Type.IsOurs("CalendarSetup"))
            return ValueOf(setup, "Create") is { ConstantValue.HasValue: false };
        if (setup.Type.IsOurs("DbCalendarSetup"))
            return ValueOf(setup, "Editable")?.ConstantValue.Value is true;
        return setup.Type.IsOurs("BookingSetup") && setup.Initializer is not null;
    }

    /// <summary>What the object initializer gives a property; null if it does not name it.</summary>
    private static IOperation? ValueOf(IObjectCreationOperation setup, string property) =>
        setup
            .Initializer?.Initializers.OfType<ISimpleAssignmentOperation>()
            .FirstOrDefault(assignment =>
                (assignment.Target as IPropertyReferenceOperation)?.Property.Name == property
            )
            ?.Value;

    private static bool CannotBeMade(INamedTypeSymbol record, Compilation compilation)
    {
        if (EventMarkers.Of(record, compilation) is not { } marker)
            return false;

        var parser = new RecordParser(marker, compilation);
        if (!EventMarkers.HasOwnMarker(record))
            return parser.ParseForeign().Model?.Form is { Blank: null };

        // Another project's form may call a constructor that this one cannot see.
        if (!compilation.Assembly.IsSameAs(record.ContainingAssembly))
            return record.IsAbstract;
        return parser.ParseOwn(record.OriginalDefinition).Model?.Form is { Blank: null };
    }
}
