using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;
using static Calendaring.Generators.Templates.Binding.Conversions;

namespace Calendaring.Generators.Templates.Binding;

// Calls of our functions and of the caller's delegates.
internal sealed partial class Binder
{
    /// <summary>
    /// The call that an expression is, in any of Scriban's spellings: with arguments, through a
    /// pipe, or by a bare name.
    /// </summary>
    private Call? AsCall(ScriptExpression? node) =>
        node switch
        {
            ScriptFunctionCall call => new(
                node,
                call.Target!,
                [.. call.Arguments.Select(Argument.Of)]
            ),
            ScriptPipeCall pipe => Piped(Argument.Of(pipe.From!), pipe.To!),
            ScriptVariableGlobal { Name: var name }
                when !IsVariable(name)
                    && (
                        functions.ContainsKey(name)
                        || FindExtra(name)?.Type.TypeKind == TypeKind.Delegate
                        || (
                            !IsValue(name)
                            && (name == "include" || types.Functions("").ContainsKey(name))
                        )
                    ) => new(node, node, []),
            ScriptMemberExpression member
            and not ScriptIsEmptyExpression when GroupOf(member) is not null => new(node, node, []),
            _ => null,
        };

    /// <summary>
    /// Scriban reads <c>a | f | g</c> as <c>a | (f | g)</c>, and runs it as <c>g (f a)</c>.
    /// </summary>
    private Call Piped(Argument from, ScriptExpression to)
    {
        for (; to is ScriptPipeCall rest; to = rest.To!)
            from = new(null, rest.From!, Call: Piped(from, rest.From!));
        var call = AsCall(to) ?? new(to, to, []);
        return call with { Arguments = [from, .. call.Arguments] };
    }

    private BoundExpression Bind(Argument argument) =>
        argument.Value
        ?? (
            argument.Call is { } call
                ? Nested(argument.Node, () => BindCall(call))
                : Bind(argument.Node)
        );

    private string? GroupOf(ScriptMemberExpression member) =>
        member.Target is ScriptVariableGlobal { Name: var group }
        && TypeSystem.FunctionGroups.Contains(group)
        && !IsValue(group)
            ? group
            : null;

    private BoundExpression BindCall(Call call)
    {
        var text = ScriptSyntax.TextOf(call.Target);
        if (call.Target is ScriptMemberExpression member && GroupOf(member) is { } group)
        {
            return types.Functions(group).TryGetValue(member.Member!.Name, out var function)
                ? BindLibraryCall(call, text, function)
                : Report(
                    Rules.BadCall,
                    call.Target,
                    $"There is no function '{text}'.{Names.DidYouMean(text, types.Functions(group).Keys.Select(name => $"{group}.{name}"))}"
                );
        }
        if (call.Target is ScriptNestedExpression { Expression: ScriptAnonymousFunction } wrapped)
            return BindCall(call with { Target = wrapped.Expression });
        if (
            call.Node.Parent is ScriptBinaryExpression { Parent: ScriptForStatement }
            && call.Target is ScriptLiteral
        )
            return Report(
                Rules.BadCall,
                call.Target,
                "A range needs parentheses before a loop's options, as in (1..9) reversed."
            );
        if (call.Target is ScriptAnonymousFunction anonymous)
            return BindFunctionCall(call, new(anonymous.Function!, frame.File, 0));
        if (call.Target is not ScriptVariableGlobal { Name: var name } || IsVariable(name))
            return Bind(call.Target).Type.Shape == Shape.Unknown
                ? Unknown
                : Report(
                    Rules.BadCall,
                    call.Target,
                    $"'{text}' is not a function. Templates cannot call methods; pass a delegate as an extra."
                );

        if (functions.TryGetValue(name, out var own))
            return flow.Has(own)
                ? BindFunctionCall(call, own)
                : NotCompiled(
                    call.Target,
                    $"the function '{name}' where it may not have been defined"
                );
        if (
            FindExtra(name) is { Type: INamedTypeSymbol { DelegateInvokeMethod: { } invoke } } extra
        )
            return BindDelegateCall(call, extra, invoke);
        if (IsValue(name))
            return Report(Rules.BadCall, call.Target, $"'{name}' is a value, not a function.");
        if (name == "include")
            return BindInclude(call, isValue: true);
        return types.Functions("").TryGetValue(name, out var ours)
            ? BindLibraryCall(call, name, ours)
            : Report(Rules.BadCall, call.Target, $"There is no function '{name}'.{Suggest(name)}");
    }

    private BoundExpression BindDelegateCall(
        Call call,
        IParameterSymbol extra,
        IMethodSymbol invoke
    )
    {
        if (
            invoke.ReturnsVoid
            || !invoke.ReturnType.CanBeHeld()
            || invoke.Parameters.Any(parameter => parameter.RefKind != RefKind.None)
        )
            return Report(
                Rules.BadCall,
                call.Target,
                $"'{extra.Name}' cannot be called from a template. Make it return a value, and take its parameters by value."
            );
        var function = new BoundNullCheck(
            new BoundName(CodeWriter.Identifier(extra.Name), TypeSystem.Of(extra.Type)),
            extra.Name
        );
        return BindArguments(call, extra.Name, [.. invoke.Parameters], []) is { } arguments
            ? new BoundCall(function, "Invoke", arguments, TypeSystem.Of(invoke.ReturnType))
            : Unknown;
    }

    private BoundExpression BindLibraryCall(Call call, string name, IMethodSymbol function)
    {
        var takesPage = function.Parameters is [{ Type.Name: "TemplateWriter" }, ..];
        var given = new Dictionary<string, TemplateType>();
        if (
            BindArguments(call, name, [.. function.Parameters.Skip(takesPage ? 1 : 0)], given)
            is not { } arguments
        )
            return Unknown;
        var result = Service(
            $"{function.ContainingType.Name}.{function.Name}",
            TypeSystem.Of(function.ReturnType, isTrusted: true),
            takesPage ? [Page, .. arguments] : [.. arguments]
        );
        if (ResultFromArguments(name, given) is not { } known)
            return result;
        return known.Shape == Shape.List && result.Type.IsList
            ? result with
            {
                Type = known,
            }
            : result.To(known);
    }

    /// <summary>
    /// The list functions work on boxed items. What those are follows from the arguments.
    /// </summary>
    private TemplateType? ResultFromArguments(string name, Dictionary<string, TemplateType> given)
    {
        TemplateType Items(string list = "list") => ItemsOf(given[list]);
        return name switch
        {
            "array.first" or "array.last" or "array.cycle" => Items().OrNull,
            "array.add" => TemplateType.ListOf(types.Unify(Items(), given["value"])),
            "array.insert_at" => TemplateType.ListOf(types.Unify(Items(), given["value"]).OrNull),
            "array.concat" or "array.add_range" => TemplateType.ListOf(
                types.Unify(Items("list1"), Items("list2"))
            ),
            "array.compact"
            or "array.uniq"
            or "array.limit"
            or "array.offset"
            or "array.reverse"
            or "array.filter"
            or "array.sort"
            or "array.remove_at" => TemplateType.ListOf(Items()),
            "array.each" => TemplateType.ListOf(given["function"]),
            "array.map" => TemplateType.ListOf(given["member"]),
            "object.default" => types.Unify(given["value"], given["default"]).Unboxed,
            "object.keys" => TemplateType.ListOf(
                given["value"].Entries is var (key, _) ? TypeSystem.Of(key)
                : given["value"].Shape == Shape.Object ? TemplateType.String
                : TemplateType.Any
            ),
            "object.values" => TemplateType.ListOf(
                given["value"].Entries is var (_, value)
                    ? TypeSystem.Of(value)
                    : ItemsOf(given["value"])
            ),
            _ => null,
        };
    }

    private static TemplateType ItemsOf(TemplateType list) =>
        list.Element?.Unboxed
        ?? (
            list.Shape == Shape.Null ? list with { CanBeNull = false }
            : list.Shape == Shape.Unknown ? list
            : TemplateType.Any
        );

    /// <summary>
    /// Pairs arguments with parameters, by position and then by name. Null after an error.
    /// </summary>
    private List<(int Index, Argument Argument)>? Match(
        Call call,
        string name,
        List<(string Name, bool IsOptional)> parameters
    )
    {
        var pairs = new List<(int Index, Argument Argument)>();
        var signature =
            $"It takes {(parameters.Count == 0 ? "none" : string.Join(", ", parameters.Select(parameter => parameter.IsOptional ? $"[{parameter.Name}]" : parameter.Name)))}.";
        foreach (var argument in call.Arguments)
        {
            var index = argument.Name is null
                ? pairs.Count
                : parameters.FindIndex(parameter => parameter.Name == argument.Name);
            var mistake =
                index < 0 ? $"has no argument '{argument.Name}'"
                : index >= parameters.Count ? "is given too many arguments"
                : pairs.Exists(pair =>
                    pair.Index == index || (argument.Name is null && pair.Argument.Name is not null)
                )
                    ? "is given an argument twice, or one with no name after a named one"
                : null;
            if (mistake is not null)
            {
                Report(Rules.BadCall, argument.Node, $"'{name}' {mistake}. {signature}");
                return null;
            }
            pairs.Add((index, argument));
        }
        if (
            parameters
                .Where(
                    (parameter, index) =>
                        !parameter.IsOptional && !pairs.Exists(pair => pair.Index == index)
                )
                .FirstOrDefault()
                .Name
            is not { } missing
        )
            return pairs;
        Report(Rules.BadCall, call.Target, $"'{name}' lacks the argument '{missing}'. {signature}");
        return null;
    }

    /// <param name="call">The call.</param>
    /// <param name="name">The function, for messages.</param>
    /// <param name="parameters">Its parameters.</param>
    /// <param name="given">
    /// Receives each argument's type before conversion; for a function, the type of its result.
    /// </param>
    private List<BoundExpression>? BindArguments(
        Call call,
        string name,
        List<IParameterSymbol> parameters,
        Dictionary<string, TemplateType> given
    )
    {
        if (
            Match(
                call,
                name,
                [
                    .. parameters.Select(parameter =>
                        (Names.ToSnakeCase(parameter.Name), parameter.IsOptional)
                    ),
                ]
            )
            is not { } pairs
        )
            return null;
        var arguments = new List<BoundExpression>();
        foreach (var (index, argument) in pairs)
        {
            var parameter = parameters[index];
            BoundExpression converted;
            if (
                name.StartsWith("array.", StringComparison.Ordinal)
                && parameter.Type.TypeKind == TypeKind.Delegate
            )
            {
                var items =
                    name == "array.join" ? TemplateType.String.OrNull
                    : given.TryGetValue("list", out var list) ? ItemsOf(list)
                    : TemplateType.Any;
                (converted, given[parameter.Name]) = BindSelector(
                    argument.Node,
                    items,
                    byName: parameter.Name == "member"
                );
            }
            else
            {
                var value = Bind(argument);
                given[parameter.Name] = value.Type;
                if (
                    name is "format_date" or "format_time"
                    && parameter.Name == "pattern"
                    && value is BoundConstant { Value: string pattern }
                    && TemplateHints.DatePatternMistake(pattern) is { } mistake
                )
                    Report(Rules.BadCall, argument.Node, mistake);
                converted = Pass(argument.Node, value, parameter.Type)
                    ?? Report(
                        Rules.BadCall,
                        argument.Node,
                        $"The argument '{Names.ToSnakeCase(parameter.Name)}' of '{name}' must be {Wanted(parameter.Type)}, but is {value.Type.Description}."
                    );
            }
            arguments.Add(
                argument.Name is null
                    ? converted
                    : new BoundArgument(CodeWriter.Identifier(parameter.Name) + ": ", converted)
            );
        }
        return given.Values.Any(type => type.Shape == Shape.Unknown) ? null : arguments;
    }

    private static string Wanted(ITypeSymbol type) =>
        type.Name switch
        {
            "IEnumerable" => "a list",
            "IDictionary" => "an object",
            _ => TypeSystem.Of(type).Description,
        };

    /// <summary>The value as the parameter takes it; null if it cannot.</summary>
    private BoundExpression? Pass(ScriptNode node, BoundExpression value, ITypeSymbol parameter)
    {
        var (from, to) = (value.Type, TypeSystem.Of(parameter));
        return to switch
        {
            _ when from.Shape == Shape.Unknown => value,
            { Shape: Shape.Any } => value.Boxed(),
            { Shape: Shape.Markup } => Printable(node, value).AsMarkup(),
            { Shape: Shape.String } => Printable(node, value).AsString(),
            { Shape: Shape.Boolean } => to.CanBeNull && from.Shape is Shape.Boolean or Shape.Null
                ? value.To(to)
                : value.AsCondition(),
            { IsNumeric: true } when !from.IsNumeric && !from.IsOpen => null,
            { Shape: Shape.Number } => value.AsNumber(),
            { IsNumeric: true } when from.Code == to.Code => value,
            { Symbol.SpecialType: SpecialType.System_Int32, CanBeNull: false } => value.AsInt32(),
            { IsNumeric: true } => new BoundCall(
                value.AsNumber(),
                $"{(to.CanBeNull ? "ToNullable" : "To")}<{to.Symbol!.Code()}>",
                [],
                to
            ),
            { Shape: Shape.Enum } when value is BoundConstant { Value: string name } => EnumMember(
                node,
                to.Symbol!,
                name
            )
                is null
                ? Unknown
                : new BoundName($"{to.Symbol!.Code()}.{CodeWriter.Identifier(name)}", to),
            { Symbol.SpecialType: SpecialType.System_Collections_IEnumerable } => from.IsList
            || from.IsOpen
                ? new BoundCast(value, to.Code, to)
                : null,
            { Symbol: INamedTypeSymbol { Name: "IDictionary", Arity: 0 } } => from.Shape
                == Shape.Object
            || from.Entries is not null
            || from.IsOpen
                ? value.AsDictionary()
                : null,
            { Symbol.Name: "DateOnly" } when IsDate(from) => new BoundCall(
                value.AsEventTime(),
                "ToDateOnly",
                [],
                to
            ),
            { Symbol.Name: "LocalDate" } when IsDate(from) => new BoundCall(
                value.AsEventTime(),
                "ToLocalDate",
                [],
                to
            ),
            _ when from.Shape == Shape.Any || (from.Shape == Shape.Null && to.CanBeNull) =>
                new BoundCast(value, to.Code, to),
            _ when from.Symbol is null || !types.IsA(from.Symbol, to.Symbol!) => null,
            _ => from.CanBeNull && !to.CanBeNull
                ? new BoundNullCheck(value, node.ToString().Trim())
                : value,
        };
    }

    /// <summary>
    /// The lambda for a member's name or an <c>@function</c>, and the type that it gives.
    /// </summary>
    private (BoundExpression Lambda, TemplateType Result) BindSelector(
        ScriptExpression node,
        TemplateType items,
        bool byName
    )
    {
        var name = NameFor(node, "each");
        var item = new BoundName(name, TemplateType.Any).To(items) with { Type = items };
        var before = flow;
        openLoops.Add(KeyOf(node));
        var body = node switch
        {
            _ when items.Shape == Shape.Null && byName => new BoundConstant(null, items),
            ScriptLiteral { Value: string path } when byName => path.Split('.')
                .Aggregate(item, (target, member) => ReadMember(node, target, member, null)),
            ScriptUnaryExpression
            {
                Operator: ScriptUnaryOperator.FunctionAlias,
                Right: { } function
            } => BindCall(new(node, function, [new(null, node, item)])),
            ScriptAnonymousFunction
            or ScriptNestedExpression { Expression: ScriptAnonymousFunction } => BindCall(
                new(node, node, [new(null, node, item)])
            ),
            _ => NotCompiled(
                node,
                byName
                    ? "a member's name that is not a constant"
                    : "a function that is not written as @name or as 'do ... end'"
            ),
        };
        openLoops.RemoveAt(openLoops.Count - 1);
        flow = before;
        return (new BoundLambda(name, body.Boxed()), body.Type);
    }

    private sealed record Call(
        ScriptExpression Node,
        ScriptExpression Target,
        IReadOnlyList<Argument> Arguments
    );

    /// <param name="Name">Null if it is given by position.</param>
    /// <param name="Node">Its syntax.</param>
    /// <param name="Value">Its value, where it has no syntax of its own.</param>
    /// <param name="Call">The earlier stages of the pipe that it comes through.</param>
    private sealed record Argument(
        string? Name,
        ScriptExpression Node,
        BoundExpression? Value = null,
        Call? Call = null
    )
    {
        public static Argument Of(ScriptExpression node) =>
            node is ScriptNamedArgument named
                ? new(
                    named.Name?.Name,
                    named.Value ?? node,
                    named.Value is null ? Constant(true) : null
                )
                : new(null, node);
    }
}
