using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter;

/// <summary>
/// One render of a loaded template: Scriban's evaluator, writing through our writer and seeing only
/// what we hand it.
/// </summary>
internal sealed partial class TemplateInterpreter : TemplateContext, IScriptOutput
{
    private readonly TemplateJob job;
    private readonly CalendarView view;
    private readonly ValueAccessor accessor;
    private readonly Dictionary<string, TemplateFile> files = [];
    private int evaluated;

    /// <summary>Lets the user's event markup include the built-in one that it replaces.</summary>
    private bool isInOwnEvent;

    public TemplateInterpreter(TemplateJob job, CalendarView view, TemplateWriter page)
        : base(new ScriptObject())
    {
        (this.job, this.view, Page) = (job, view, page);
        accessor = new(Members.For(view), page);

        // The writer keeps the limits. Scriban's own would cut output silently, or stop an ordinary
        // month.
        (LoopLimit, RecursiveLimit, OutputLimit) = (0, 0, 0);
        (LimitToString, OnStringLimit) = (job.Limits.MaxOutputLength, ScriptLimitBehavior.Throw);
        (AutoIndent, StrictVariables, EnableRelaxedMemberAccess) = (false, true, false);
        TryGetVariable = FindVariable;
        PushOutput(this);
        PushGlobal(new ScriptObject());
    }

    public TemplateWriter Page { get; }

    public void Run()
    {
        try
        {
            RunFile(job.Main);
        }
        catch (Exception thrown)
        {
            var fault = thrown;
            while (fault is ScriptRuntimeException { InnerException: { } inner })
                fault = inner;
            if (!Page.Owns(fault))
                ExceptionDispatchInfo.Throw(fault);
            throw fault is ScriptRuntimeException own
                ? Page.Fault(own.OriginalMessage)
                : Page.Fault(fault);
        }
    }

    /// <summary>
    /// Renders another template with arguments: <c>$1</c> onwards, and <c>$name</c> for named ones.
    /// </summary>
    public Markup Include(ScriptNode caller, ScriptArray arguments)
    {
        var from = files[caller.Span.FileName];
        var name = TemplatePaths.Include(
            from.Name,
            Page.ToText(arguments[0])
                ?? throw Page.Fault("The name of the template to include is null.")
        );
        var file =
            TemplatePaths.IsBuiltInEvent(name) && job.EventMarkup is { } own && !isInOwnEvent
                ? own
                : from.Folder.OpenInclude(name, Page.Position);

        var (position, start) = (Page.Enter(file.Name), Page.BeginCapture());
        PushLocal();
        SetValue(ScriptVariable.Arguments, arguments, asReadOnly: true);
        foreach (var (key, value) in arguments.ScriptObject)
            SetValue(ScriptVariable.Create(key, ScriptVariableScope.Local), value);
        var wasInOwnEvent = isInOwnEvent;
        isInOwnEvent |= ReferenceEquals(file, job.EventMarkup);
        RunFile(file);
        isInOwnEvent = wasInOwnEvent;
        PopLocal();
        return Page.Leave(position, Page.EndCapture(start));
    }

    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (++evaluated % 4096 == 0)
            Page.CheckTime();
        if (scriptNode is not ScriptStatement || scriptNode is ScriptRawStatement)
            return EvaluateNode(scriptNode, aliasReturnedFunction);
        if (scriptNode is ScriptBlockStatement && scriptNode.Parent is not ScriptFunction)
            return base.Evaluate(scriptNode, aliasReturnedFunction);

        // After a fault, the position stays where it happened.
        var isFunctionBody = scriptNode.Parent is ScriptFunction;
        var outer = Page.Position;
        var caller = isFunctionBody ? Page.Enter(scriptNode.Span.FileName) : default;
        Page.Position = TemplateFile.PositionOf(scriptNode.Span);
        var result = EvaluateNode(scriptNode, aliasReturnedFunction);
        if (isFunctionBody)
            Page.Leave(caller);
        else if (result is null || scriptNode is not ScriptExpressionStatement)
            Page.Position = outer;
        return result;
    }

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

    protected override IObjectAccessor? GetMemberAccessorImpl(object target) =>
        target is IScriptObject ? base.GetMemberAccessorImpl(target) : accessor;

    protected override IListAccessor? GetListAccessorImpl(object target, Type type) =>
        target is System.Collections.IList ? accessor : null;

    private static bool Assigns(ScriptNode page, string name)
    {
        var pending = new Stack<ScriptNode>([page]);
        while (pending.TryPop(out var node))
        {
            if (
                (
                    (node as ScriptAssignExpression)?.Target
                    ?? (node as ScriptCaptureStatement)?.Target
                )
                    is ScriptVariable target
                && target.Name == name
            )
                return true;
            foreach (var child in node.Children.OfType<ScriptNode>())
                pending.Push(child);
        }
        return false;
    }

    private void RunFile(TemplateFile file)
    {
        files[file.Name] = file;
        Page.WriteObject(Evaluate(file.Page));
    }

    private bool FindVariable(
        TemplateContext context,
        SourceSpan span,
        ScriptVariable variable,
        out object? value
    )
    {
        var name = variable.Name;
        if (variable.Scope == ScriptVariableScope.Local)
            throw new CalendarTemplateException(
                TemplateFile.PositionOf(span),
                $"'{name}' has no value here."
            );
        if (
            job.Extras.TryGetValue(name, out value)
            || accessor.TryGetValue(this, span, view, name, out value)
            || FunctionGroup.Root.Members.TryGetValue(name, out value)
        )
            return true;

        if (files.Values.Any(file => Assigns(file.Page, name)))
            throw Page.Fault($"'{name}' has no value yet.");
        IEnumerable<string> known =
        [
            .. job.Extras.Keys,
            .. accessor.GetMembers(this, span, view),
            .. FunctionGroup.Root.Members.Keys,
            .. CurrentGlobal!.GetMembers(),
        ];
        var hint = TemplateHints.ForName(
            name,
            known,
            FunctionGroup
                .Root.Members.Values.OfType<FunctionGroup>()
                .SelectMany(group => group.Members.Keys.Select(key => $"{group.Name}.{key}"))
        );
        throw new CalendarTemplateException(
            TemplateFile.PositionOf(span),
            $"'{name}' is not a member of the view, a variable or a function.{hint}"
        );
    }
}
