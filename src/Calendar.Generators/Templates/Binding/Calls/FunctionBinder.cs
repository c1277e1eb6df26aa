using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>Binds the definitions and calls of a template's own functions.</summary>
internal sealed class FunctionBinder(
    Binder binder,
    Cursor cursor,
    Scope scope,
    VariableTable variables,
    NameTable names,
    Reporter report
)
{
    /// <summary>How often a function may call itself with types that it has not had yet.</summary>
    private const int MaxTypingsOfOneCall = 4;

    /// <summary>Notes a <c>func</c> statement. Its body is bound at each call.</summary>
    public void Define(ScriptFunction function)
    {
        if (
            function.NameOrDoToken is not ScriptVariableGlobal { Name: var name }
            || cursor.Frame.VisibleFunctions.Any()
            || scope.IsVariable(name)
        )
        {
            report.NotCompiled(
                function,
                "a function that is inside another, or has a variable's name"
            );
            return;
        }

        if (function.Parameters is { } parameters && parameters.Any(IsVariadic))
            report.NotCompiled(function, "a function with a variable number of arguments");

        // A file that is included twice defines the same function twice.
        scope.Functions.TryGetValue(name, out var earlier);
        if (earlier is not null && earlier.Syntax == function)
        {
            cursor.Flow = cursor.Flow.With(earlier);
            return;
        }

        if (earlier is not null)
            Retire(earlier, name, function);

        var definition = new FunctionDefinition(function, cursor.Frame.File, cursor.LoopDepth);
        scope.Functions[name] = definition;
        cursor.Flow = cursor.Flow.With(definition);
    }

    public BoundExpression BindCall(Call call, FunctionDefinition definition)
    {
        var function = definition.Syntax;
        var name = NameOf(function);
        if (BindArguments(call, function) is not { } values)
            return Bound.Unknown;

        // A function that calls itself with the same types needs no new routine.
        var running = cursor.Frame.Chain.Where(caller => caller.Function == function).ToList();
        var argumentNames = ArgumentNamesOf(call, function);
        var callee = running.Find(caller => Takes(caller, values, argumentNames));
        if (callee is null && running.Count >= MaxTypingsOfOneCall)
        {
            return report.NotCompiled(
                call.Node,
                $"a function, '{name}', that calls itself with ever new types"
            );
        }

        callee ??= BindRoutine(call, definition, values);
        return new BoundCall(
            Target: null,
            callee.Name,
            [Bound.Page, .. values],
            callee.Result!.Type
        );
    }

    /// <summary>A <c>do</c> block has no name, and can only be a selector.</summary>
    public static string NameOf(ScriptFunction function) =>
        function.NameOrDoToken is ScriptVariable variable ? variable.Name : "selector";

    private static bool IsVariadic(ScriptParameter parameter) =>
        parameter.EqualOrTripleDotToken is not null && parameter.DefaultValue is null;

    private static bool Takes(Frame callee, BoundExpression[] values, List<string?> argumentNames)
    {
        var taken = callee.Parameters.Select(parameter => parameter.Value.Type);
        return taken.SequenceEqual(values.Select(value => value.Type))
            && callee.ArgumentNames.SequenceEqual(argumentNames);
    }

    /// <summary>Only a function with no parameter list keeps the names, as members of $.</summary>
    private static List<string?> ArgumentNamesOf(Call call, ScriptFunction function) =>
        function.Parameters is null ? [.. call.Arguments.Select(argument => argument.Name)] : [];

    private static IEnumerable<Signature.Slot> SlotsOf(IEnumerable<ScriptParameter> declared) =>
        declared.Select(parameter => new Signature.Slot(
            parameter.Name!.Name,
            IsOptional: parameter.DefaultValue is not null
        ));

    /// <summary>Takes a definition out of use, as another of its name follows.</summary>
    private void Retire(FunctionDefinition earlier, string name, ScriptFunction replacement)
    {
        // A call earlier in the loop would mean one function at first, and the other later.
        if (earlier.LoopDepth < cursor.LoopDepth && cursor.Flow.Has(earlier))
            report.NotCompiled(replacement, $"a loop that defines '{name}' anew");
        cursor.Flow = cursor.Flow.Without(earlier);
    }

    /// <summary>
    /// A value for each parameter; null if the arguments do not match, or if the type of one is not
    /// known.
    /// </summary>
    private BoundExpression[]? BindArguments(Call call, ScriptFunction function)
    {
        if (function.Parameters is not { } declared)
            return BindAnyArguments(call);

        var slots = SlotsOf(declared).ToList();
        if (new Signature(NameOf(function), slots).Match(call, report) is not { } pairs)
            return null;

        var values = new BoundExpression[slots.Count];
        foreach (var (index, argument) in pairs.OrderBy(pair => pair.Index))
            values[index] = binder.Calls.BindArgument(argument);
        for (var index = 0; index < values.Length; index++)
            values[index] ??= binder.Bind(declared[index].DefaultValue);

        return values.Any(value => value.Type.IsUnknown) ? null : values;
    }

    /// <summary>A function with no parameter list takes whatever it is given.</summary>
    private BoundExpression[]? BindAnyArguments(Call call)
    {
        if (call.Arguments.FirstOrDefault(argument => argument.Name == "size") is { } size)
        {
            report.BadCall(size.Node, "$.size counts the arguments. Give this one another name.");
            return null;
        }

        var values = call.Arguments.Select(binder.Calls.BindArgument).ToArray();
        return values.Any(value => value.Type.IsUnknown) ? null : values;
    }

    private Frame BindRoutine(Call call, FunctionDefinition definition, BoundExpression[] values)
    {
        var function = definition.Syntax;
        var key = cursor.KeyOf(call.Node);
        var name = names.ForRoutine(cursor.Frame.Key, key, NameOf(function));
        var parameters = binder.Routines.DeclareParameters(key, values, index =>
            function.Parameters?[index].Name!.Name
        );
        var argumentNames = ArgumentNamesOf(call, function);
        var positional = parameters.Where(
            (_, index) => argumentNames.ElementAtOrDefault(index) is null
        );
        var callee = new Frame(key, cursor.Frame, definition.File)
        {
            Function = function,
            Name = name,
            Parameters = parameters,
            Arguments = [.. positional.Select(parameter => parameter.Value)],
            ArgumentNames = argumentNames,
            Result = variables.ResultOf(key),
        };

        binder.Routines.Bind(call.Node, callee, () => BindBody(function.Body));
        return callee;
    }

    private void BindBody(ScriptStatement? body)
    {
        // The short form, 'double(x) = x * 2', gives its one expression.
        if (body is ScriptExpressionStatement { Expression: { } result })
        {
            cursor.Mark(body);
            binder.Routines.Return(result);
        }
        else
        {
            binder.Statements.Bind(body);
        }
    }
}
