using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>
/// Recognises a call in any of Scriban's spellings: with arguments, through a pipe, or by a bare
/// name.
/// </summary>
internal sealed class CallReader(Scope scope, FunctionLibrary library)
{
    /// <summary>Null if the expression is not a call.</summary>
    public Call? Read(ScriptExpression? node) =>
        node switch
        {
            ScriptFunctionCall call => ReadWithArguments(call),
            ScriptPipeCall pipe => ReadPipe(Argument.Of(pipe.From!), pipe.To!),
            ScriptVariableGlobal variable when IsFunction(variable.Name) => Call.Bare(node),
            ScriptIsEmptyExpression => null,
            ScriptMemberExpression member when GroupOf(member) is not null => Call.Bare(node),
            _ => null,
        };

    /// <summary>The "array" of <c>array.size</c>; null for a member of a value.</summary>
    public string? GroupOf(ScriptMemberExpression member)
    {
        if (member.Target is not ScriptVariableGlobal { Name: var name })
            return null;
        return FunctionLibrary.Groups.Contains(name) && !scope.IsValue(name) ? name : null;
    }

    private static Call ReadWithArguments(ScriptFunctionCall call) =>
        new(call, call.Target!, [.. call.Arguments.Select(Argument.Of)]);

    /// <summary>
    /// Scriban reads <c>a | f | g</c> as <c>a | (f | g)</c>, and runs it as <c>g (f a)</c>.
    /// </summary>
    private Call ReadPipe(Argument input, ScriptExpression stages)
    {
        while (stages is ScriptPipeCall pipe)
        {
            var stage = pipe.From!;
            input = new Argument(stage) { Pipe = ReadPipe(input, stage) };
            stages = pipe.To!;
        }

        var last = Read(stages) ?? Call.Bare(stages);
        return last with { Arguments = [input, .. last.Arguments] };
    }

    private bool IsFunction(string name)
    {
        if (scope.IsVariable(name))
            return false;
        if (scope.Functions.ContainsKey(name))
            return true;
        if (scope.FindExtra(name) is { Type.TypeKind: TypeKind.Delegate })
            return true;
        return !scope.IsValue(name) && (name == "include" || library.TopLevel.ContainsKey(name));
    }
}
