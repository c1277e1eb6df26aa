using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Shared;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Calendaring.Generators;

/// <summary>Reports constant repeat rules that cannot be read.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RuleAnalyzer : DiagnosticAnalyzer
{
    private static readonly Regex PartName = new(@"(?<=^|[;:\s])\w+(?==)");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.BadRule, Rules.BadRuleInRecord);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(
            Analyze,
            OperationKind.Literal,
            OperationKind.FieldReference,
            OperationKind.LocalReference,
            OperationKind.Binary
        );
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        if (context.Operation is not { ConstantValue.Value: string text, Parent: { } use })
            return;
        if (DiagnosticFor(use, context.ContainingSymbol) is not { } descriptor)
            return;

        // In a record, blank text means that the event does not repeat.
        if (string.IsNullOrWhiteSpace(text) && !IsArgumentOfParse(use))
            return;

        if (Complaint(text) is { } complaint)
        {
            var location = context.Operation.Syntax.GetLocation();
            var problem = Problem.Of(descriptor, location, complaint);
            context.ReportDiagnostic(problem.Correcting(text, Respell(text)).ToDiagnostic());
        }
    }

    /// <summary>The rule with its parts' names corrected; null if none is misspelt.</summary>
    private static string? Respell(string text)
    {
        var respelt = PartName.Replace(text, name =>
            RuleParser.NearestPart(name.Value) ?? name.Value
        );
        return respelt.Equals(text, StringComparison.OrdinalIgnoreCase) ? null : respelt;
    }

    /// <summary>
    /// A record that is made with a bad rule is legal, since a calendar may skip bad records. A
    /// type that has one built in is not.
    /// </summary>
    /// <returns>Null if the text is not used as a rule.</returns>
    private static DiagnosticDescriptor? DiagnosticFor(IOperation use, ISymbol container)
    {
        if (IsArgumentOfParse(use) || IsBuiltIntoType(use, container))
            return Rules.BadRule;
        return IsGivenToRecord(use) ? Rules.BadRuleInRecord : null;
    }

    private static bool IsArgumentOfParse(IOperation use) =>
        use is IArgumentOperation { Parameter.ContainingSymbol: { Name: "Parse" } method }
        && method.ContainingType.IsOurs("RepeatRule");

    private static bool IsBuiltIntoType(IOperation use, ISymbol container) =>
        use switch
        {
            IParameterInitializerOperation initial => IsRepeat(initial.Parameter),
            IPropertyInitializerOperation initial => initial.InitializedProperties.Any(IsRepeat),
            IFieldInitializerOperation initial => initial.InitializedFields.Any(IsRepeat),
            IReturnOperation => container is IMethodSymbol getter
                && IsRepeat(getter.AssociatedSymbol),
            _ => false,
        };

    private static bool IsGivenToRecord(IOperation use)
    {
        if (use is IArgumentOperation { ArgumentKind: ArgumentKind.Explicit } argument)
            return IsRepeat(argument.Parameter);

        return use is ISimpleAssignmentOperation { Target: IMemberReferenceOperation target }
            && IsRepeat(target.Member);
    }

    private static bool IsRepeat(ISymbol? member) =>
        member?.OurAttribute("EventRepeatAttribute") is not null;

    /// <summary>What the runtime would say of the rule; null if it can be read.</summary>
    private static string? Complaint(string text)
    {
        try
        {
            RuleParser.Parse(text);
            return null;
        }
        catch (FormatException fault)
        {
            return fault.Message;
        }
    }
}
