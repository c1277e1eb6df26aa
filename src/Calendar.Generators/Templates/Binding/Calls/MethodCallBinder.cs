using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared;
using Calendaring.Shared.Parsing;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>
/// Binds calls of what is written in C#: the runtime's functions and the caller's delegates. Their
/// C# signatures say what they take.
/// </summary>
internal sealed class MethodCallBinder(
    Binder binder,
    TypeSystem types,
    ValueChecks checks,
    JsonExtras jsonExtras,
    Reporter report
)
{
    private readonly ArgumentConverter converter = new(types, checks);
    private readonly ResultTypes resultTypes = new(types);

    /// <param name="call">The call.</param>
    /// <param name="name">The function's name in templates, with its group.</param>
    /// <param name="method">The runtime's method, which may take the page first.</param>
    public BoundExpression BindLibraryCall(Call call, string name, IMethodSymbol method)
    {
        var takesPage = method.Parameters is [{ Type.Name: "TemplateWriter" }, ..];
        var parameters = takesPage ? method.Parameters.RemoveAt(0) : method.Parameters;
        if (BindArguments(call, name, parameters) is not { } arguments)
            return Bound.Unknown;

        if (CertainFaults.OfCall(name, arguments.Types) is { } fault)
            report.Add(Rules.AlwaysThrows, call.Target, name, fault);

        var isUntypedTest = MemberTestBinder.IsUntyped(name, arguments.Types);
        var owner = isUntypedTest ? "UntypedValues" : method.ContainingType.Name;
        var page = name == "object.to_json" ? jsonExtras.Page() : Bound.Page;
        var result = Runtime.Call(
            $"{owner}.{method.Name}",
            TypeSystem.Of(method.ReturnType, isTrusted: true),
            takesPage ? [page, .. arguments.Values] : [.. arguments.Values]
        );
        if (name == RecordTypeBinder.Function)
            return binder.RecordTypes.Bind(call, result);
        if (resultTypes.Of(name, arguments.Types) is not { } type)
            return result;

        // A list of boxed items needs no cast when more is known about the items.
        if (type.Shape == Shape.List && result.Type.IsList)
            return result with { Type = type };
        return result.To(type);
    }

    public BoundExpression BindDelegateCall(Call call, IParameterSymbol extra, IMethodSymbol invoke)
    {
        if (!IsCallable(invoke))
        {
            return report.BadCall(
                call.Target,
                $"'{extra.Name}' cannot be called from a template. "
                    + "Make it return a value, and take its parameters by value."
            );
        }

        if (BindArguments(call, extra.Name, invoke.Parameters) is not { } arguments)
            return Bound.Unknown;

        var function = new BoundName(CodeWriter.Identifier(extra.Name), TypeSystem.Of(extra.Type));
        var target = new BoundNullCheck(function, extra.Name);
        return new BoundCall(target, "Invoke", arguments.Values, TypeSystem.Of(invoke.ReturnType));
    }

    private static bool IsCallable(IMethodSymbol invoke) =>
        !invoke.ReturnsVoid
        && invoke.ReturnType.CanBeHeld()
        && invoke.Parameters.All(parameter => parameter.RefKind == RefKind.None);

    private static Signature.Slot SlotOf(IParameterSymbol parameter) =>
        new(Names.ToSnakeCase(parameter.Name), parameter.IsOptional);

    private static bool TakesSelector(string function, IParameterSymbol parameter) =>
        function.StartsWith("array.", StringComparison.Ordinal)
        && parameter.Type.TypeKind == TypeKind.Delegate;

    /// <summary>Null if the arguments do not match, or if the type of one is not known.</summary>
    private BoundArguments? BindArguments(
        Call call,
        string function,
        IReadOnlyList<IParameterSymbol> parameters
    )
    {
        var signature = new Signature(function, parameters.Select(SlotOf));
        if (signature.Match(call, report) is not { } pairs)
            return null;

        var values = new List<BoundExpression>();
        var given = new ArgumentTypes();
        foreach (var (index, argument) in pairs)
        {
            var parameter = parameters[index];
            var value = TakesSelector(function, parameter)
                ? BindSelector(function, parameter, argument, given)
                : BindValue(call, function, parameter, argument, given);
            values.Add(
                argument.Name is null ? value : new BoundNamedArgument(parameter.Name, value)
            );
        }
        return given.HasUnknown ? null : new BoundArguments(values, given);
    }

    /// <summary>A parameter that is called <c>member</c> also takes a member's name.</summary>
    private BoundLambda BindSelector(
        string function,
        IParameterSymbol parameter,
        Argument argument,
        ArgumentTypes given
    )
    {
        var input = ResultTypes.SelectorInput(function, given);
        var takesName = parameter.Name == "member";
        var (lambda, result) = binder.Selectors.Bind(argument.Node, input, takesName);
        given[parameter.Name] = result;
        return lambda;
    }

    private BoundExpression BindValue(
        Call call,
        string function,
        IParameterSymbol parameter,
        Argument argument,
        ArgumentTypes given
    )
    {
        var written = binder.Calls.BindArgument(argument);
        var value = binder.MemberTests.Adapt(call, function, parameter.Name, written);
        if (value.Type.Shape == Shape.Object && ArgumentConverter.TakesList(parameter.Type))
            value = value.To(types.EntriesOf(value.Type));

        given[parameter.Name] = value.Type;
        if (MemberTestBinder.IsUntyped(function, given))
            return value.Boxed();

        if (ArgumentMistakes.Find(function, parameter.Name, value) is { } mistake)
            report.BadCall(argument.Node, mistake);

        // An extra may have the name of one of our functions.
        var isOurs = parameter.ContainingType.TypeKind != TypeKind.Delegate;
        if (isOurs && CertainFaults.OfArgument(function, parameter.Name, value, given) is { } fault)
            report.Add(Rules.AlwaysThrows, argument.Node, function, fault);

        return converter.Convert(argument.Node, value, parameter)
            ?? Refuse(function, parameter, argument, value.Type);
    }

    private BoundUnknown Refuse(
        string function,
        IParameterSymbol parameter,
        Argument argument,
        TemplateType given
    )
    {
        if (given.Shape == Shape.String && ArgumentConverter.TakesList(parameter.Type))
            return report.NotCompiled(argument.Node, $"text as the list of '{function}'");

        var wanted = ArgumentConverter.Describe(parameter.Type);
        var listsRecord = given.IsRecord && ArgumentConverter.TakesObject(parameter.Type);
        var hint = listsRecord ? LeftOutUses.ListingARecord : "";
        return report.BadCall(
            argument.Node,
            $"The argument '{Names.ToSnakeCase(parameter.Name)}' of '{function}' "
                + $"must be {wanted}, but is {given.Description}.{hint}"
        );
    }

    /// <summary>The arguments as C# takes them, and the types that they had before.</summary>
    private sealed record BoundArguments(List<BoundExpression> Values, ArgumentTypes Types);
}
