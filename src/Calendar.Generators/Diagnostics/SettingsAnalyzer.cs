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
    /// <summary>
    /// The ids of the Noda Time version that the runtime asks for. A test keeps the list equal to
    /// it.
    /// </summary>
    private static readonly Lazy<string[]> ZoneIds = new(() =>
    {
        using var reader = new StreamReader(
            typeof(SettingsAnalyzer).Assembly.GetManifestResourceStream("ZoneIds.txt")
        );
        return reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    });

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(
            Rules.UnknownZone,
            Rules.OutOfRange,
            Rules.BadColor,
            Rules.LowContrast
        );

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(
            found =>
            {
                foreach (var problem in Check(found.Operation))
                    found.ReportDiagnostic(problem.ToDiagnostic());
            },
            OperationKind.Invocation,
            OperationKind.ObjectCreation,
            OperationKind.SimpleAssignment
        );
    }

    private static IEnumerable<Problem> Check(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call when IsOurs(call.TargetMethod) => call
                .Arguments.Select(argument => CheckArgument(call, argument))
                .OfType<Problem>(),
            IObjectCreationOperation creation when creation.Type.IsOurs("EventCategory") =>
                ColorChecks.Check(
                    Constant(creation.Arguments, "color") as string,
                    Constant(creation.Arguments, "textColor") as string,
                    creation.Syntax.GetLocation()
                ),
            ISimpleAssignmentOperation
            {
                Target: IPropertyReferenceOperation { Property: var option }
            } assignment when IsOurs(option) => CheckOption(assignment, option.Name),
            _ => [],
        };

    private static bool IsOurs(ISymbol member) =>
        member.ContainingType.IsIn("Calendaring")
        && member.ContainingAssembly.Name.StartsWith("Calendar.", StringComparison.Ordinal);

    private static object? Constant(IOperation? value) =>
        value switch
        {
            { ConstantValue.HasValue: true } => value.ConstantValue.Value,
            IConversionOperation conversion => Constant(conversion.Operand),
            _ => null,
        };

    private static object? Constant(ImmutableArray<IArgumentOperation> arguments, string name) =>
        Constant(arguments.FirstOrDefault(argument => argument.Parameter?.Name == name)?.Value);

    private static Problem? CheckArgument(IInvocationOperation call, IArgumentOperation argument) =>
        (call.TargetMethod.Name, argument.Parameter?.Name, Constant(argument.Value)) switch
        {
            ("InZone", _, string id) => ZoneIds.Value.Contains(id)
            || id is ['U', 'T', 'C', '+' or '-', ..]
                ? null
                : Problem.Of(
                    Rules.UnknownZone,
                    argument.Syntax.GetLocation(),
                    id,
                    Names.DidYouMean(id, ZoneIds.Value) is { Length: > 0 } guess
                        ? guess
                        : " Use one such as 'Europe/Berlin'."
                ),
            (_, "month", int month) => OutOfRange(
                new(1, month > 12 && MayHaveMoreMonths(call) ? 13 : 12),
                "month",
                month,
                argument
            ),
            (var method, { } name, { } value) => OutOfRange(
                Bounds.Of($"{method}.{name}"),
                name,
                value,
                argument
            ),
            _ => null,
        };

    /// <summary>
    /// The Hebrew and Coptic calendars have 13. A chain of calls or a year may show that the
    /// calendar is none of them.
    /// </summary>
    private static bool MayHaveMoreMonths(IInvocationOperation call)
    {
        for (
            var earlier = call.Instance as IInvocationOperation;
            earlier is not null;
            earlier = earlier.Instance as IInvocationOperation
        )
        {
            if (earlier.TargetMethod.Name is "InCalendar" or "ToCalendar")
                return earlier.TargetMethod.Name == "InCalendar";
        }
        return Constant(call.Arguments, "year") is not (int and >= 1900 and <= 2500);
    }

    private static IEnumerable<Problem> CheckOption(
        ISimpleAssignmentOperation assignment,
        string name
    )
    {
        var value = Constant(assignment.Value);
        if (name.EndsWith("Color", StringComparison.Ordinal) && value is string color)
            return ColorChecks.Check(color, null, assignment.Syntax.GetLocation());

        var firstHour = Constant(
            (assignment.Parent as IObjectOrCollectionInitializerOperation)
                ?.Initializers.OfType<ISimpleAssignmentOperation>()
                .FirstOrDefault(other =>
                    other.Target is IPropertyReferenceOperation { Property.Name: "FirstHour" }
                )
                ?.Value
        );
        var bounds =
            name == "LastHour" && firstHour is int first and >= 0 and < 24
                ? new(first + 1, 24)
                : Bounds.Of(name);
        return OutOfRange(bounds, name, value, assignment) is { } problem ? [problem] : [];
    }

    private static Problem? OutOfRange(
        Bounds? bounds,
        string name,
        object? value,
        IOperation place
    ) =>
        value is int or long or double or float && bounds?.Complaint(name, value) is { } complaint
            ? Problem.Of(Rules.OutOfRange, place.Syntax.GetLocation(), complaint)
            : null;
}
