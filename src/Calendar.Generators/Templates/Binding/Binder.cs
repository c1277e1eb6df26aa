using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Templates.Binding.Calls;
using Calendaring.Generators.Templates.Binding.Expressions;
using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Binding.Statements;
using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>
/// One pass over a template. Each part of the language has a binder of its own. The grammar is
/// recursive, so they reach one another through this class.
/// </summary>
/// <remarks>
/// Whatever is added here must mean the same in the interpreter. Where to add it:
/// <list type="bullet">
/// <item>A statement: <see cref="StatementBinder"/>.</item>
/// <item>A kind of expression: <see cref="ExpressionBinder"/>.</item>
/// <item>
/// An operator, or new operands for one: <see cref="ArithmeticBinder"/> or
/// <see cref="ComparisonBinder"/>.
/// </item>
/// <item>
/// A function: a public method in the runtime is enough, as <see cref="FunctionLibrary"/> finds it.
/// If its result's type depends on its arguments, add it to <see cref="ResultTypes"/>.
/// </item>
/// <item>A type of parameter: <see cref="ArgumentConverter"/>.</item>
/// <item>A diagnostic for an argument that is sure to fail: <see cref="ArgumentMistakes"/>.</item>
/// </list>
/// </remarks>
internal sealed class Binder
{
    /// <summary>The C# compiler could not follow code that nests much deeper.</summary>
    private const int MaxNesting = 200;

    private readonly Cursor cursor;
    private readonly NameTable names;
    private readonly Reporter report;
    private readonly CancellationToken cancellation;
    private int nesting;

    public Binder(
        BindingInput input,
        NamedFile file,
        NameTable names,
        VariableTable variables,
        NodeIds nodeIds,
        List<Problem> problems
    )
    {
        var method = input.Method;
        var types = input.Types;
        this.names = names;
        cancellation = input.Cancellation;
        cursor = new Cursor(file, names, nodeIds);
        report = new Reporter(method, cursor, problems);
        var scope = new Scope(method, types, cursor, variables);
        var checks = new ValueChecks(report);

        Statements = new StatementBinder(this, cursor, scope, report);
        Output = new OutputBinder(method, cursor, checks, report);
        Loops = new LoopBinder(this, cursor, scope, types, checks, report);
        Assignments = new AssignmentBinder(this, cursor, scope, variables, types, checks, report);

        Expressions = new ExpressionBinder(this, cursor, types, checks, report);
        Literals = new LiteralBinder(this, types, report);
        Variables = new VariableBinder(cursor, scope, names, types, report);
        ArgumentList = new ArgumentListBinder(cursor, scope, types, report);
        Members = new MemberBinder(this, cursor, scope, types, report);
        Indexers = new IndexerBinder(this, checks, report);
        Operators = new OperatorBinder(this, cursor, scope, types, checks, report);
        Arithmetic = new ArithmeticBinder(types, checks, report);
        Comparisons = new ComparisonBinder(types, checks, report);

        CallReader = new CallReader(scope, types.Functions);
        Calls = new CallBinder(this, cursor, scope, types.Functions, report);
        Methods = new MethodCallBinder(this, types, checks, new JsonExtras(method.Extras), report);
        RecordTypes = new RecordTypeBinder(method, types, report);
        Pipes = new PipeBinder(this);
        MemberTests = new MemberTestBinder(this, cursor, types, report);
        Selectors = new SelectorBinder(this, cursor, report);
        Functions = new FunctionBinder(this, cursor, scope, variables, names, report);
        Includes = new IncludeBinder(this, method, input.Files, cursor, names, report);
        Routines = new RoutineBinder(this, cursor, variables, names, types, report);
    }

    public StatementBinder Statements { get; }

    public OutputBinder Output { get; }

    public LoopBinder Loops { get; }

    public AssignmentBinder Assignments { get; }

    public ExpressionBinder Expressions { get; }

    public LiteralBinder Literals { get; }

    public VariableBinder Variables { get; }

    public ArgumentListBinder ArgumentList { get; }

    public MemberBinder Members { get; }

    public IndexerBinder Indexers { get; }

    public OperatorBinder Operators { get; }

    public ArithmeticBinder Arithmetic { get; }

    public ComparisonBinder Comparisons { get; }

    public CallReader CallReader { get; }

    public CallBinder Calls { get; }

    public MethodCallBinder Methods { get; }

    public RecordTypeBinder RecordTypes { get; }

    public PipeBinder Pipes { get; }

    public MemberTestBinder MemberTests { get; }

    public SelectorBinder Selectors { get; }

    public FunctionBinder Functions { get; }

    public IncludeBinder Includes { get; }

    public RoutineBinder Routines { get; }

    public Routine BindTemplate()
    {
        var root = cursor.Root;
        var body = cursor.InNewBlock(() => Statements.Bind(root.File.Body));
        var name = names.ForRoutine(root.Key, key: "main", "render");
        return new Routine(name, root.File.Name, [], Result: null, root.Variables, body);
    }

    /// <summary>Binds any expression. One that the parser left out is unknown.</summary>
    public BoundExpression Bind(ScriptExpression? node) =>
        node is null ? Bound.Unknown : Nested(node, () => Expressions.Bind(node));

    /// <summary>Binds something one level down, unless the template nests too deeply.</summary>
    public BoundExpression Nested(ScriptNode node, Func<BoundExpression> bind)
    {
        BoundExpression result = Bound.Unknown;
        Nested(node, () =>
        {
            result = bind();
        });
        return result;
    }

    /// <inheritdoc cref="Nested(ScriptNode, Func{BoundExpression})"/>
    public void Nested(ScriptNode node, Action bind)
    {
        cancellation.ThrowIfCancellationRequested();
        if (nesting >= MaxNesting)
        {
            report.NotCompiled(node, $"more than {MaxNesting} levels of nesting");
            return;
        }

        nesting++;
        bind();
        nesting--;
    }
}
