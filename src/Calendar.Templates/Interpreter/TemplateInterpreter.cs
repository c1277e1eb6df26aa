using System.Collections;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using Calendaring.Templates.Interpreter.Evaluation;
using Calendaring.Templates.Interpreter.Members;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter;

/// <summary>
/// One render of a loaded template: Scriban's evaluator, writing through our writer and seeing only
/// what we hand it.
/// </summary>
/// <remarks>
/// Scriban walks the tree and keeps the variables. Wherever it would print, convert, calculate or
/// count by rules of its own, this class hands the work to the code that compiled templates call:
/// <see cref="TemplateWriter"/>, <see cref="Operators"/>, <see cref="Number"/> and the function
/// classes. That is why the two paths give the same bytes and the same faults.
/// </remarks>
internal sealed class TemplateInterpreter : TemplateContext, IScriptOutput
{
    /// <summary>What turns one of Scriban's limits off.</summary>
    private const int NoLimit = 0;

    /// <summary>Reading the clock costs more than evaluating most nodes.</summary>
    private const int NodesPerTimeCheck = 4096;

    private readonly ValueAccessor accessor;
    private readonly NodeEvaluator nodes;
    private int nodesEvaluated;

    public TemplateInterpreter(TemplateJob job, CalendarView view, TemplateWriter page)
        : base(new ScriptObject())
    {
        Page = page;
        Extras = job.Extras.Values;
        Files = new FileRunner(this, job);
        Members = new MemberReader(this);
        Visible = new VisibleMembers(MemberGetters.For(view), Extras);
        accessor = new ValueAccessor(Visible, page);
        nodes = new NodeEvaluator(this);

        // The writer keeps the limits. Scriban's own would cut output silently, or stop an ordinary
        // month.
        LoopLimit = NoLimit;
        RecursiveLimit = NoLimit;
        OutputLimit = NoLimit;
        LimitToString = job.Limits.MaxOutputLength;
        OnStringLimit = ScriptLimitBehavior.Throw;

        // A misspelt name is an error, never empty output.
        StrictVariables = true;
        EnableRelaxedMemberAccess = false;
        TryGetVariable = new NameResolver(this, job, view, accessor).Resolve;

        // Indenting would alter values of several lines.
        AutoIndent = false;
        PushOutput(this);
        PushGlobal(new ScriptObject());
    }

    public TemplateWriter Page { get; }

    public IEnumerable<Extra> Extras { get; }

    public FileRunner Files { get; }

    public MemberReader Members { get; }

    public VisibleMembers Visible { get; }

    /// <summary>Renders the template, and reports its faults as a compiled one does.</summary>
    public void Run()
    {
        try
        {
            Files.RunMain();
        }
        catch (Exception thrown)
        {
            var cause = Unwrap(thrown);
            if (!Page.Owns(cause))
                ExceptionDispatchInfo.Throw(cause);
            if (cause is ScriptRuntimeException complaint)
                throw Page.Fault(complaint.OriginalMessage);
            throw Page.Fault(cause);
        }
    }

    /// <summary>
    /// Every node passes here, so this is where stack, time and position are kept.
    /// </summary>
    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        nodesEvaluated++;
        if (nodesEvaluated % NodesPerTimeCheck == 0)
            Page.CheckTime();

        if (scriptNode is not ScriptStatement statement || statement is ScriptRawStatement)
            return nodes.Evaluate(scriptNode, aliasReturnedFunction);
        if (statement.Parent is ScriptFunction)
            return EvaluateFunctionBody(statement, aliasReturnedFunction);
        if (statement is ScriptBlockStatement)
            return EvaluateByScriban(statement, aliasReturnedFunction);
        return EvaluateStatement(statement, aliasReturnedFunction);
    }

    /// <summary>The usual way to evaluate a node: if it names a function, that is called.</summary>
    public object? ValueOf(ScriptNode? node) => Evaluate(node, aliasReturnedFunction: false);

    /// <summary>Leaves one node to Scriban. Its children still pass through this class.</summary>
    public object? EvaluateByScriban(ScriptNode? node, bool aliasReturnedFunction) =>
        base.Evaluate(node, aliasReturnedFunction);

    public override TemplateContext Write(SourceSpan span, object? textAsObject)
    {
        Page.WriteObject(textAsObject);
        return this;
    }

    public override string? ObjectToString(object? value, bool nested = false) =>
        Page.ToText(value);

    public override int ToInt(SourceSpan span, object? value) => Number.Unbox(value).ToInt32();

    public override object? ToObject(SourceSpan span, object? value, Type destinationType) =>
        destinationType == typeof(object) ? value : base.ToObject(span, value, destinationType);

    public override object? IsEmpty(SourceSpan span, object? against) => Operators.IsEmpty(against);

    void IScriptOutput.Write(string text, int offset, int count) =>
        Page.WriteLiteral(text.AsSpan(offset, count));

    ValueTask IScriptOutput.WriteAsync(
        string text,
        int offset,
        int count,
        CancellationToken cancellationToken
    ) => throw new NotSupportedException("Templates render synchronously.");

    protected override bool OnStepLoop(ScriptLoopStatementBase loop)
    {
        Page.Position = TemplateFile.PositionOf(loop.Span);
        Page.Step();
        return true;
    }

    /// <summary>Scriban reads only the objects that the template made itself.</summary>
    protected override IObjectAccessor? GetMemberAccessorImpl(object target) =>
        target is IScriptObject ? base.GetMemberAccessorImpl(target) : accessor;

    protected override IListAccessor? GetListAccessorImpl(object target, Type type) =>
        target is IList ? accessor : null;

    /// <summary>Scriban wraps what it catches in exceptions of its own.</summary>
    private static Exception Unwrap(Exception thrown)
    {
        while (thrown is ScriptRuntimeException { InnerException: { } inner })
            thrown = inner;
        return thrown;
    }

    private object? EvaluateFunctionBody(ScriptStatement body, bool aliasReturnedFunction)
    {
        var caller = Page.Enter(body.Span.FileName);
        Page.Position = TemplateFile.PositionOf(body.Span);
        var result = nodes.Evaluate(body, aliasReturnedFunction);
        Page.Leave(caller);
        return result;
    }

    /// <summary>After a fault, the position stays where it happened.</summary>
    private object? EvaluateStatement(ScriptStatement statement, bool aliasReturnedFunction)
    {
        var outer = Page.Position;
        Page.Position = TemplateFile.PositionOf(statement.Span);
        var result = nodes.Evaluate(statement, aliasReturnedFunction);

        // Scriban prints an expression's value after this returns, and printing can fail too.
        var isStillToPrint = result is not null && statement is ScriptExpressionStatement;
        if (!isStillToPrint)
            Page.Position = outer;
        return result;
    }
}
