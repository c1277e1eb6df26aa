using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared;
using Calendaring.Shared.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>Finds what a call's target means, and hands the call to the binder for that.</summary>
internal sealed class CallBinder(
    Binder binder,
    Cursor cursor,
    Scope scope,
    FunctionLibrary library,
    Reporter report
)
{
    public BoundExpression Bind(Call call)
    {
        switch (call.Target)
        {
            case ScriptMemberExpression member when binder.CallReader.GroupOf(member) is { } group:
                return BindInGroup(call, group, member.Member!.Name);

            case ScriptNestedExpression { Expression: ScriptAnonymousFunction inner }:
                return Bind(call with { Target = inner });

            case ScriptAnonymousFunction anonymous:
                var definition = new FunctionDefinition(
                    anonymous.Function!,
                    cursor.Frame.File,
                    loopDepth: 0
                );
                return binder.Functions.BindCall(call, definition);

            case ScriptVariableGlobal variable when !scope.IsVariable(variable.Name):
                return BindByName(call, variable.Name);

            default:
                return binder.Pipes.Bind(call) ?? Refuse(call);
        }
    }

    public BoundExpression BindArgument(Argument argument) =>
        argument switch
        {
            { Value: { } value } => value,
            { Pipe: { } pipe } => binder.Nested(argument.Node, () => Bind(pipe)),
            _ => binder.Bind(argument.Node),
        };

    private BoundExpression BindInGroup(Call call, string group, string name)
    {
        if (call.Node is ScriptFunctionCall written && LeftOutFunctions.PassesArgumentsOn(written))
            return report.BadCall(call.Target, LeftOutFunctions.ArgumentsPassedOn);

        var text = ScriptSyntax.TextOf(call.Target);
        if (library.In(group).TryGetValue(name, out var function))
            return binder.Methods.BindLibraryCall(call, text, function);

        if (LeftOutFunctions.Explain(text) is { } leftOut)
            return report.BadCall(call.Target, leftOut);

        return NoFunction(call, text, Names.Nearest(text, library.FullNamesIn(group)));
    }

    private BoundUnknown NoFunction(Call call, string name, string? meant)
    {
        var message = $"There is no function '{name}'.{Names.Offer(meant)}";
        return report.Misspelt(Rules.BadCall, call.Target, (name, meant), message);
    }

    /// <summary>The template's own functions hide extras, and those hide ours.</summary>
    private BoundExpression BindByName(Call call, string name)
    {
        if (scope.Functions.TryGetValue(name, out var own))
            return BindOwn(call, name, own);

        var extra = scope.FindExtra(name);
        if (extra is { Type: INamedTypeSymbol { DelegateInvokeMethod: { } invoke } })
            return binder.Methods.BindDelegateCall(call, extra, invoke);

        if (scope.IsValue(name))
            return report.BadCall(call.Target, $"'{name}' is a value, not a function.");
        if (name == "include")
            return binder.Includes.Bind(call, isValue: true);
        if (library.TopLevel.TryGetValue(name, out var function))
            return binder.Methods.BindLibraryCall(call, name, function);
        if (LeftOutFunctions.Explain(name) is { } leftOut)
            return report.BadCall(call.Target, leftOut);

        return NoFunction(call, name, scope.Guess(name));
    }

    private BoundExpression BindOwn(Call call, string name, FunctionDefinition definition)
    {
        if (cursor.Flow.Has(definition))
            return binder.Functions.BindCall(call, definition);

        return report.NotCompiled(
            call.Target,
            $"the function '{name}' where it may not have been defined"
        );
    }

    private BoundUnknown Refuse(Call call)
    {
        // Scriban reads 'for i in 1..9 reversed' as a call of 9.
        var endsLoopRange =
            call.Node.Parent is ScriptBinaryExpression { Parent: ScriptForStatement };
        if (endsLoopRange && call.Target is ScriptLiteral)
        {
            return report.BadCall(
                call.Target,
                "A range needs parentheses before a loop's options, as in (1..9) reversed."
            );
        }

        if (binder.Bind(call.Target).Type.IsUnknown)
            return Bound.Unknown;

        return report.BadCall(
            call.Target,
            $"'{ScriptSyntax.TextOf(call.Target)}' is not a function. "
                + "Templates cannot call methods; pass a delegate as an extra."
        );
    }
}
