using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;
using static Calendaring.Generators.Templates.Binding.Conversions;

namespace Calendaring.Generators.Templates.Binding;

// Includes and the template's own functions. Each call gets its own C# local function, so that it
// is typed by its own arguments and sees the caller's loop items, as it does in Scriban.
internal sealed partial class Binder
{
    private const int MaxRoutines = 2_000;
    private const int MaxTypingsOfOneCall = 4;

    private readonly Dictionary<string, Definition> functions = [];
    private int routineCount;
    private bool usesEvent;

    private void Define(ScriptFunction function)
    {
        if (
            function.NameOrDoToken is not ScriptVariableGlobal { Name: var name }
            || frame.VisibleScopes.Any()
            || IsVariable(name)
        )
        {
            NotCompiled(function, "a function that is inside another, or has a variable's name");
            return;
        }
        if (
            function.Parameters?.Any(parameter =>
                parameter.EqualOrTripleDotToken is not null && parameter.DefaultValue is null
            ) == true
        )
            NotCompiled(function, "a function with a variable number of arguments");

        if (functions.TryGetValue(name, out var earlier) && earlier.Syntax == function)
        {
            flow = flow.With(earlier);
            return;
        }
        if (earlier is not null && earlier.LoopDepth < openLoops.Count && flow.Has(earlier))
            NotCompiled(function, $"a loop that defines '{name}' anew");
        flow = (earlier is null ? flow : flow.Without(earlier)).With(
            functions[name] = new(function, frame.File, openLoops.Count)
        );
    }

    private BoundExpression BindFunctionCall(Call call, Definition definition)
    {
        var function = definition.Syntax;
        var name = (function.NameOrDoToken as ScriptVariable)?.Name ?? "selector";
        var declared = function.Parameters?.ToList();
        var parameters = declared?.ConvertAll(parameter =>
            (parameter.Name!.Name, parameter.DefaultValue is not null)
        ) ?? [.. call.Arguments.Select((_, i) => ($"arg{i}", false))];
        if (Match(call, name, parameters) is not { } pairs)
            return Unknown;

        var values = new BoundExpression[parameters.Count];
        foreach (var (index, argument) in pairs.OrderBy(pair => pair.Index))
            values[index] = Bind(argument);
        for (var i = 0; i < values.Length; i++)
            values[i] ??= Bind(declared![i].DefaultValue);
        if (values.Any(value => value.Type.Shape == Shape.Unknown))
            return Unknown;

        var running = frame.Chain.Where(caller => caller.Function == function).ToList();
        if (
            running.Find(caller =>
                caller
                    .Arguments.Select(argument => argument.Type)
                    .SequenceEqual(values.Select(value => value.Type))
            ) is
            { } same
        )
            return new BoundCall(null, same.Name, values, same.Result!.Type);
        if (running.Count >= MaxTypingsOfOneCall)
            return NotCompiled(
                call.Node,
                $"a function, '{name}', that calls itself with ever new types"
            );

        var key = KeyOf(call.Node);
        if (!variables.TryGetValue(key + ":", out var result))
            variables[key + ":"] = result = new("");
        result.AssignedInPass = pass;
        var callee = new Frame(key, frame, definition.File)
        {
            Function = function,
            Name = names.For(key, name),
            Result = result,
            Arguments = Parameters(key, values),
        };
        BindRoutine(
            call.Node,
            callee,
            callee.Arguments,
            [
                .. (declared ?? []).Select(
                    (parameter, i) => (parameter.Name!.Name, callee.Arguments[i])
                ),
            ],
            () =>
            {
                if (function.Body is not ScriptExpressionStatement { Expression: { } value })
                    BindStatement(function.Body);
                else
                {
                    Mark(function.Body);
                    Return(value);
                }
            }
        );
        return new BoundCall(null, callee.Name, values, result.Type);
    }

    private BoundExpression BindInclude(Call call, bool isValue)
    {
        if (
            call.Arguments
            is not [{ Name: null, Node: ScriptLiteral { Value: string relative } }, ..]
        )
            return NotCompiled(call.Node, "an include whose file name is not a constant");
        var path = TemplatePaths.Include(frame.File.Name, relative);
        if (
            TemplatePaths.IsBuiltInEvent(path)
            && method.EventPath is { } own
            && !frame.Chain.Any(caller => caller.File.Name == own)
        )
            (path, usesEvent) = (own, true);

        var including = frame
            .Chain.Where(caller => caller.Function is null)
            .Select(caller => caller.File.Name)
            .Reverse()
            .ToList();
        if (including.Contains(path))
            return Report(
                Rules.CircularInclude,
                call.Node,
                path,
                string.Join(" → ", including.SkipWhile(name => name != path).Append(path))
            );
        var given = call.Arguments.Skip(1).ToList();
        var values = given.ConvertAll(argument => Bind(argument));
        if (Open(path, Locate(call.Node)) is not { } file)
            return Unknown;

        var key = KeyOf(call.Node);
        var parameters = Parameters(key, values);
        var callee = new Frame(key, frame, file)
        {
            Name = names.For(key, "include_" + path.Split('/', ':').Last().Split('.')[0]),
            Arguments = [Constant(relative), .. parameters.Where((_, i) => given[i].Name is null)],
            CaptureStart = isValue ? names.For(key + "start", "start") : null,
        };
        var outer = html;
        BindRoutine(
            call.Node,
            callee,
            parameters,
            [
                .. given
                    .Select((argument, i) => ("$" + argument.Name, parameters[i]))
                    .Where(named => named.Item1 != "$"),
            ],
            () =>
            {
                if (callee.CaptureStart is { } start)
                {
                    html = HtmlContext.Start;
                    Add(new BoundDeclare(start, Writer("BeginCapture", TemplateType.Integer)));
                }
                BindStatement(file.Source.Page!.Body);
            }
        );
        html = isValue ? outer : html;
        return new BoundCall(
            null,
            callee.Name,
            values,
            isValue ? TemplateType.Markup : TemplateType.Null
        );
    }

    private List<BoundExpression> Parameters(string key, IEnumerable<BoundExpression> values) =>
        [
            .. values.Select(
                (value, i) => new BoundName(names.For($"{key}#{i}", "argument"), value.Type)
            ),
        ];

    /// <param name="node">The call.</param>
    /// <param name="callee">The new frame.</param>
    /// <param name="parameters">The C# parameters.</param>
    /// <param name="named">The variables that start out as one of them.</param>
    /// <param name="fill">Binds the body.</param>
    private void BindRoutine(
        ScriptNode node,
        Frame callee,
        IReadOnlyList<BoundExpression> parameters,
        List<(string Name, BoundExpression Value)> named,
        Action fill
    )
    {
        if (++routineCount > MaxRoutines)
        {
            if (routineCount == MaxRoutines + 1)
                NotCompiled(node, $"more than {MaxRoutines} calls of includes and functions");
            return;
        }
        frame = callee;
        var body = BindBlock(() =>
        {
            foreach (var (name, value) in named)
                Assign(Declare(callee, name), value);
            fill();
            if (flow.IsReachable || callee.Exits.Count == 0)
                Return(null);
        });
        (frame, flow) = (callee.Parent!, callee.Exits.Aggregate((a, b) => a.Join(b)));
        var result = callee.Result?.Type
            ?? (callee.CaptureStart is null ? null : TemplateType.Markup);
        block.Routines.Add(
            new(
                callee.Name,
                callee.File.Name,
                [
                    .. parameters.Select(parameter =>
                        $"{parameter.Type.Code} {((BoundName)parameter).Code}"
                    ),
                ],
                result,
                callee.Variables,
                body
            )
        );
    }

    /// <summary>One <c>func</c> statement. Definitions are equal only to themselves.</summary>
    private sealed class Definition(ScriptFunction syntax, NamedFile file, int loopDepth)
    {
        public ScriptFunction Syntax => syntax;

        public NamedFile File => file;

        public int LoopDepth => loopDepth;
    }
}
