using System.Collections.Immutable;
using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Calendaring.Generators;

/// <summary>Reports constant settings that could only fail at run time.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SettingsAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(
            Rules.UnknownZone,
            Rules.OutOfRange,
            Rules.BadHours,
            Rules.BadColor,
            Rules.LowContrast
        );

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(
            Analyze,
            OperationKind.Invocation,
            OperationKind.ObjectCreation,
            OperationKind.SimpleAssignment
        );
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        foreach (var problem in Check(context.Operation))
            context.ReportDiagnostic(problem.ToDiagnostic());
    }

    private static IEnumerable<Problem> Check(IOperation operation)
    {
        switch (operation)
        {
            case IInvocationOperation call when IsOurs(call.TargetMethod):
                return CallChecks.Check(call);

            case IObjectCreationOperation creation when creation.Type.IsOurs("EventCategory"):
                return CheckCategory(creation);

            case ISimpleAssignmentOperation
            {
                Target: IPropertyReferenceOperation option
            } assignment when IsOurs(option.Property) && !NamesMember(option.Property):
                return OptionChecks.Check(assignment, option.Property.Name);

            default:
                return [];
        }
    }

    private static IEnumerable<Problem> CheckCategory(IObjectCreationOperation creation)
    {
        var color = Constants.OfArgument(creation.Arguments, "color") as string;
        var textColor = Constants.OfArgument(creation.Arguments, "textColor") as string;
        return ColorChecks.Check(color, textColor, creation.Syntax.GetLocation());
    }

    /// <summary>The assembly counts too, since a user's type may be in our namespace.</summary>
    private static bool IsOurs(ISymbol member) =>
        member.ContainingType.IsIn("Calendaring")
        && member.ContainingAssembly.Name.StartsWith("Calendar.", StringComparison.Ordinal);

    /// <summary>
    /// In <c>[CalendarEvent(Color = "Tint")]</c>, the text is a member and no colour.
    /// </summary>
    private static bool NamesMember(IPropertySymbol property) =>
        property.ContainingType.IsOurs("EventRolesAttribute");
}
