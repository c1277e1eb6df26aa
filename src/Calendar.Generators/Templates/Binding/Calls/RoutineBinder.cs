using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>
/// Makes a C# local function for each call of an include or of a template's own function. It is
/// typed by that call's arguments, and sees the caller's loop items, as it does in Scriban.
/// </summary>
internal sealed class RoutineBinder(
    Binder binder,
    Cursor cursor,
    VariableTable variables,
    NameTable names,
    TypeSystem types,
    Reporter report
)
{
    /// <summary>Calls within calls multiply, and each is more code.</summary>
    private const int MaxRoutines = 2_000;

    private int count;

    /// <summary>A parameter for each value.</summary>
    /// <param name="callKey">The key of the callee's frame.</param>
    /// <param name="values">The arguments.</param>
    /// <param name="variableAt">The name by which the callee knows an argument, if any.</param>
    public List<Parameter> DeclareParameters(
        string callKey,
        IReadOnlyList<BoundExpression> values,
        Func<int, string?> variableAt
    )
    {
        var parameters = new List<Parameter>();
        for (var index = 0; index < values.Count; index++)
        {
            var variable = variableAt(index);
            var wanted = variable is null ? "argument" : variable + "_argument";
            var name = names.ForLocal(callKey, $"#{index}", wanted);
            parameters.Add(new Parameter(name, values[index].Type, variable));
        }
        return parameters;
    }

    /// <summary>Binds the callee, and adds its routine to the block that calls it.</summary>
    public void Bind(ScriptNode call, Frame callee, Action bindBody)
    {
        count++;
        if (count == MaxRoutines + 1)
            report.NotCompiled(call, $"more than {MaxRoutines} calls of includes and functions");
        if (count > MaxRoutines)
            return;

        cursor.Frame = callee;
        var body = cursor.InNewBlock(() => BindWhole(callee, bindBody));
        cursor.Frame = callee.Parent!;
        cursor.Flow = callee.Exits.Aggregate((joined, exit) => joined.Join(exit));

        var parameters = MergeParameters(callee, body);
        var routine = new Routine(
            callee.Name,
            callee.File.Name,
            parameters,
            ResultOf(callee),
            callee.Variables,
            body
        )
        {
            CallSite = CallSiteOf(call, callee),
        };
        cursor.Block.Routines.Add(routine);
    }

    /// <summary>
    /// Leaves the frame. A function gives the value; a template or an include prints it.
    /// </summary>
    public void Return(ScriptExpression? expression)
    {
        var frame = cursor.Frame;
        if (frame.Result is { } result)
            ReturnFromFunction(result, expression);
        else
            ReturnFromFile(frame, expression);

        frame.Exits.Add(cursor.Flow);
        cursor.Flow = Flow.Unreachable;
    }

    private static TemplateType? ResultOf(Frame callee) =>
        callee.CaptureStart is null ? callee.Result?.Type : TemplateType.Markup;

    private static CallSite CallSiteOf(ScriptNode call, Frame callee)
    {
        var function = callee.Function is null ? null : FunctionBinder.NameOf(callee.Function);
        return new CallSite(function, callee.Parent!.File.Name, call.Span.Start.Line + 1);
    }

    /// <summary>
    /// A parameter that is only copied to a variable of its own type can be that variable.
    /// </summary>
    /// <returns>The parameters, under their variables' names where they are merged.</returns>
    private static List<Parameter> MergeParameters(Frame callee, BoundBlock body)
    {
        var parameters = callee.Parameters.ToList();

        // A function's $0 keeps its value when the named parameter is assigned.
        if (callee.Function is not null && callee.ReadsByPosition)
            return parameters;

        // So does an include's $.name when $name is assigned.
        if (callee.ReadsByName)
            return parameters;

        for (var index = 0; index < parameters.Count; index++)
        {
            var parameter = parameters[index];
            var isNamedOnce =
                parameters.Count(other => other.VariableName == parameter.VariableName) == 1;
            if (!isNamedOnce || FindPlainCopy(parameter, body) is not { } copy)
                continue;

            body.Statements.Remove(copy);
            callee.Variables.Remove(copy.Variable);
            parameters[index] = parameter with { Name = copy.Variable.Name };
        }
        return parameters;
    }

    /// <summary>
    /// The assignment that starts the parameter's variable, if it converts nothing.
    /// </summary>
    private static BoundAssign? FindPlainCopy(Parameter parameter, BoundBlock body) =>
        body
            .Statements.TakeWhile(statement => statement is BoundAssign)
            .Cast<BoundAssign>()
            .FirstOrDefault(copy =>
                copy.Variable.Flag is null
                && copy.Value is BoundName source
                && source.Code == parameter.Name
            );

    private void BindWhole(Frame callee, Action bindBody)
    {
        foreach (var parameter in callee.Parameters)
        {
            if (parameter.VariableName is { } name)
                binder.Assignments.Assign(variables.Declare(callee, name), parameter.Value);
        }

        bindBody();
        if (cursor.Flow.IsReachable || callee.Exits.Count == 0)
            Return(expression: null);
    }

    private void ReturnFromFunction(Variable result, ScriptExpression? expression)
    {
        var value = expression is null ? Bound.Null : binder.Bind(expression);
        variables.NoteReturn(result, types.Unify(result.Type, value.Type));
        cursor.Add(new BoundReturn(value.To(result.Type)));
    }

    private void ReturnFromFile(Frame frame, ScriptExpression? expression)
    {
        if (expression is not null)
            binder.Output.Print(expression, binder.Bind(expression));

        var captured = frame.CaptureStart is { } start ? Runtime.EndCapture(start) : null;
        cursor.Add(new BoundReturn(captured));
    }
}
