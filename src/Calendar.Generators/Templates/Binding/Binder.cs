using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>
/// Turns Scriban's syntax tree into a typed one. Variables have no declared types, so it goes over
/// the template again until no variable's type widens; only the last pass's tree and problems
/// count.
/// </summary>
internal sealed partial class Binder
{
    private const int MaxPasses = 30;
    private const int MaxNesting = 200;

    private static readonly BoundUnknown Unknown = new();

    private readonly TemplateMethod method;
    private readonly TemplateLibrary library;
    private readonly TypeSystem types;
    private readonly NameTable names;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<ScriptNode, int> nodeIds = new(NodeIdentity.Instance);
    private readonly Dictionary<string, Variable> variables = [];
    private readonly List<Problem> problems = [];

    private int pass;
    private bool hasWidened;
    private int nesting;
    private Frame root = null!;
    private Frame frame = null!;
    private BoundBlock block = null!;
    private Flow flow;
    private HtmlContext html;

    private Binder(
        TemplateMethod method,
        TemplateLibrary library,
        TypeSystem types,
        CancellationToken cancellation
    )
    {
        (this.method, this.library, this.types, this.cancellation) = (
            method,
            library,
            types,
            cancellation
        );
        names = new(
            method
                .Symbol.Parameters.Concat<ISymbol>(method.Symbol.TypeParameters)
                .Select(symbol => symbol.Name)
        );
    }

    /// <summary>The tree, unless there is an error among the problems.</summary>
    public static (BoundTemplate? Template, IEnumerable<Problem> Problems) Bind(
        TemplateMethod method,
        TemplateLibrary library,
        TypeSystem types,
        CancellationToken cancellation
    )
    {
        var binder = new Binder(method, library, types, cancellation);
        var main = binder.BindUntilSettled();
        return (
            binder.problems.Exists(problem => problem.IsError) ? null : new(main!, binder.names),
            binder.problems.Distinct()
        );
    }

    private Routine? BindUntilSettled()
    {
        if (
            Open(method.Path, method.Location) is not { } file
            || (method.EventPath is { } path && Open(path, method.Location) is null)
        )
            return null;
        for (pass = 1; pass <= MaxPasses; pass++)
        {
            var main = BindOnce(file);
            if (hasWidened)
                continue;
            if (problems.Exists(problem => problem.IsError))
                return null;

            // What never got a type, such as the result of a function that only calls itself, is
            // null.
            var untyped = variables
                .Values.Where(variable =>
                    variable.Type.Shape == Shape.Unknown && variable.AssignedInPass == pass
                )
                .ToList();
            untyped.ForEach(variable => variable.Type = TemplateType.Null);
            if (untyped.Count > 0)
                continue;
            if (method.EventPath is not null && !usesEvent)
                problems.Add(
                    Problem.Of(
                        Rules.BadTemplateMethod,
                        method.Location,
                        method.Symbol.Name,
                        "Event replaces part of a built-in view, and this template has none. Remove it"
                    )
                );
            return main;
        }
        problems.Add(
            Problem.Of(Rules.NotCompiled, method.Location, "variables whose types never settle")
        );
        return null;
    }

    private Routine BindOnce(NamedFile file)
    {
        problems.Clear();
        functions.Clear();
        (hasWidened, routineCount, flow, html) = (false, 0, Flow.Start, HtmlContext.Start);
        frame = root = new("", null, file);
        var body = BindBlock(() => BindStatement(file.Source.Page!.Body));
        return new("", file.Name, [], null, root.Variables, body);
    }

    private NamedFile? Open(string name, Location? from)
    {
        var source = library.Find(name);
        if (
            (
                source is null
                    ? Problem.Of(Rules.NoTemplate, from, name, library.Hint(name))
                    : source.Error
            )
            is not { } problem
        )
            return new(name, source!);
        problems.Add(problem);
        return null;
    }

    /// <summary>A key for this node in this call, the same in every pass.</summary>
    private string KeyOf(ScriptNode node)
    {
        if (!nodeIds.TryGetValue(node, out var id))
            nodeIds[node] = id = nodeIds.Count;
        return $"{frame.Key}/{id}";
    }

    private string NameFor(ScriptNode node, string wanted) =>
        names.For($"{KeyOf(node)}:{wanted}", wanted);

    /// <summary>
    /// A built-in template has no file to point at, so its problems are the method's.
    /// </summary>
    private Location? Locate(ScriptNode node) =>
        TemplatePaths.IsBuiltIn(frame.File.Name)
            ? method.Location
            : frame.File.Source.Locate(node.Span);

    private BoundUnknown Report(
        DiagnosticDescriptor rule,
        ScriptNode node,
        params string[] arguments
    )
    {
        var problem = Problem.Of(rule, Locate(node), arguments);
        if (!TemplatePaths.IsBuiltIn(frame.File.Name))
            problems.Add(problem);
        else if (!problems.Exists(earlier => earlier.Rule == Rules.BadTemplateMethod))
        {
            var cause = problem
                .ToDiagnostic()
                .GetMessage(System.Globalization.CultureInfo.InvariantCulture);
            var advice =
                $"'{frame.File.Name}' does not fit a {method.View!.Type.Display()} and its extras. {cause} Use the view that it is for, and rename any extra that hides a name in it";
            problems.Add(
                Problem.Of(Rules.BadTemplateMethod, method.Location, method.Symbol.Name, advice)
            );
        }
        return Unknown;
    }

    private BoundUnknown NotCompiled(ScriptNode node, string what) =>
        Report(Rules.NotCompiled, node, what);

    /// <summary>
    /// Runs a step one level down, unless the template nests deeper than the C# compiler could
    /// follow.
    /// </summary>
    private BoundExpression Nested(ScriptNode node, Func<BoundExpression> step)
    {
        cancellation.ThrowIfCancellationRequested();
        if (nesting >= MaxNesting)
            return NotCompiled(node, $"more than {MaxNesting} levels of nesting");
        nesting++;
        var result = step();
        nesting--;
        return result;
    }

    /// <summary>Scriban's variables are equal by name.</summary>
    private sealed class NodeIdentity : IEqualityComparer<ScriptNode>
    {
        public static readonly NodeIdentity Instance = new();

        public bool Equals(ScriptNode x, ScriptNode y) => ReferenceEquals(x, y);

        public int GetHashCode(ScriptNode obj) =>
            System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(obj);
    }
}
