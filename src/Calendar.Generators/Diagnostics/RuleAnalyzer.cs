using System.Collections.Immutable;
using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Calendaring.Generators;

/// <summary>Reports constant repeat rules that cannot be read.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RuleAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.BadRule, Rules.BadRuleInRecord);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(
            found =>
            {
                if (
                    found.Operation is { ConstantValue.Value: string text, Parent: { } use }
                    && RuleFor(use, found.ContainingSymbol) is { } rule
                    && Complaint(text, use) is { } complaint
                )
                    found.ReportDiagnostic(
                        Diagnostic.Create(rule, found.Operation.Syntax.GetLocation(), complaint)
                    );
            },
            OperationKind.Literal,
            OperationKind.FieldReference,
            OperationKind.LocalReference,
            OperationKind.Binary
        );
    }

    /// <summary>
    /// A record that is made with a bad rule is legal, since a calendar may skip bad records. A
    /// type that has one built in is not.
    /// </summary>
    private static DiagnosticDescriptor? RuleFor(IOperation use, ISymbol container) =>
        use switch
        {
            IArgumentOperation { Parameter.ContainingSymbol: { Name: "Parse" } method }
                when method.ContainingType.IsOurs("RepeatRule") => Rules.BadRule,
            IParameterInitializerOperation initializer when IsRepeat(initializer.Parameter) =>
                Rules.BadRule,
            IPropertyInitializerOperation initializer
                when initializer.InitializedProperties.Any(IsRepeat) => Rules.BadRule,
            IFieldInitializerOperation initializer
                when initializer.InitializedFields.Any(IsRepeat) => Rules.BadRule,
            IReturnOperation when IsRepeat((container as IMethodSymbol)?.AssociatedSymbol) =>
                Rules.BadRule,
            IArgumentOperation { ArgumentKind: ArgumentKind.Explicit } argument
                when IsRepeat(argument.Parameter) => Rules.BadRuleInRecord,
            ISimpleAssignmentOperation { Target: IMemberReferenceOperation target }
                when IsRepeat(target.Member) => Rules.BadRuleInRecord,
            _ => null,
        };

    private static bool IsRepeat(ISymbol? member) =>
        member?.OurAttribute("EventRepeatAttribute") is not null;

    private static string? Complaint(string text, IOperation use)
    {
        try
        {
            if (
                !string.IsNullOrWhiteSpace(text)
                || use is IArgumentOperation { Parameter.ContainingSymbol.Name: "Parse" }
            )
                RuleParser.Parse(text);
            return null;
        }
        catch (FormatException fault)
        {
            return fault.Message;
        }
    }
}
