using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Statements;

/// <summary>Binds <c>for</c> and <c>while</c>, and the jumps out of them.</summary>
internal sealed class LoopBinder(
    Binder binder,
    Cursor cursor,
    Scope scope,
    TypeSystem types,
    ValueChecks checks,
    Reporter report
)
{
    public void BindFor(ScriptForStatement loop)
    {
        var source = BindSource(loop.Iterator);
        if (!source.Type.CanBeNull)
        {
            BindOver(loop, source);
            return;
        }

        // As in Scriban, a null list runs neither the body nor the else.
        var list = cursor.Keep(loop, ItemName(loop) + "_source", source);
        var flowBefore = cursor.Flow;
        var whenPresent = cursor.InNewBlock(() => BindOver(loop, new BoundNotNull(list)));
        cursor.Add(new BoundIf(list.AsCondition(), whenPresent));
        cursor.Flow = cursor.Flow.Join(flowBefore);
    }

    public void BindWhile(ScriptWhileStatement loop)
    {
        var endless = LoopCounter.Create(Bound.Constant(int.MaxValue));
        var counter = new LoopCounter(cursor.Keep(loop, "while_loop", endless));
        var body = BindBody(loop, () => scope.With(counter.WhileState(), BindPass));
        cursor.Add(new BoundLoop(Bound.Constant(true), body));

        // The condition is inside the body, where it can see 'while.index' and call functions.
        void BindPass()
        {
            cursor.Mark(loop);
            CountStep();

            var isOver = new BoundNot(binder.Bind(loop.Condition).AsCondition());
            var leave = cursor.InNewBlock(() => cursor.Add(new BoundJump("break")));
            cursor.Add(new BoundIf(isOver, leave));

            cursor.Evaluate(counter.Next());
            binder.Statements.Bind(loop.Body);
        }
    }

    public void BindJump(ScriptStatement statement, string keyword)
    {
        var enclosures = cursor.Frame.Enclosures;
        if (enclosures.Count == 0 || enclosures.Peek() != Enclosure.Loop)
        {
            report.NotCompiled(
                statement,
                $"'{keyword}' but directly in a loop of the same file or function"
            );
        }

        cursor.Add(new BoundJump(keyword));
        cursor.Flow = Flow.Unreachable;
    }

    private BoundExpression BindSource(ScriptExpression? node)
    {
        var source = binder.Bind(node);
        if (source.Type.Shape == Shape.Object)
            return source.To(types.EntriesOf(source.Type));
        if (source.Type.IsList || source.Type.Shape is Shape.Unknown or Shape.Null)
            return source;
        if (source.Type.Shape == Shape.String)
            return report.NotCompiled(node!, "a loop over the characters of a text");
        if (source.Type.Shape == Shape.Any)
            return report.NotCompiled(node!, $"a loop over {source.Type.Description}");
        return report.Add(Rules.NoList, node!, ScriptSyntax.TextOf(node!), source.Type.Description);
    }

    /// <summary>Binds a <c>for</c> over a list that is not null.</summary>
    private void BindOver(ScriptForStatement loop, BoundExpression source)
    {
        var list = cursor.Keep(loop, ItemName(loop) + "_list", LoopItems.ToIndexable(source));
        var items = new LoopItems(list, source.Type);
        var start = LoopCounter.Create([items.Count, .. BindOptions(loop)]);
        var counter = new LoopCounter(cursor.Keep(loop, ItemName(loop) + "_loop", start));
        var state = counter.ForState(items);

        if (loop.Variable is not ScriptVariable)
            report.NotCompiled(loop.Variable!, "a loop item that is not a plain variable");

        var body = BindBody(loop, BindPass);
        cursor.Add(new BoundLoop(counter.Next(), body));
        if (loop.Else is not null)
            BindElse(loop.Else, counter, state);

        void BindPass()
        {
            // Any other list is in memory already, and so is of a bounded length.
            if (source.Type.Shape == Shape.Range)
                CountStep();

            var item = DeclareItem(loop, items, counter);
            scope.With(item, () => BindWith(state, loop.Body));
        }
    }

    private LoopItem DeclareItem(ScriptForStatement loop, LoopItems items, LoopCounter counter)
    {
        var name = ItemName(loop);
        var current = items.At(counter.Position).To(items.Element);
        var item = cursor.Keep(loop.Variable!, name, current);
        return new LoopItem(name, item with { Type = items.Element });
    }

    private static string ItemName(ScriptForStatement loop) =>
        loop.Variable is ScriptVariable variable ? variable.Name : "item";

    private void BindElse(ScriptStatement otherwise, LoopCounter counter, LoopState state)
    {
        var block = cursor.Maybe(() =>
            BindBlock(Enclosure.Barrier, () => BindWith(state, otherwise))
        );
        var isEmpty = Bound.Test(counter.Length, "==", Bound.Constant(0));
        cursor.Add(new BoundIf(isEmpty, block));
    }

    private List<BoundExpression> BindOptions(ScriptForStatement loop)
    {
        var options = new List<BoundExpression>();
        var seen = new HashSet<string>();
        foreach (var option in loop.NamedArguments)
        {
            var name = option.Name?.Name ?? "";
            var isKnown = option.Value is null ? name is "reversed" : name is "offset" or "limit";
            if (isKnown && seen.Add(name))
            {
                options.Add(new BoundNamedArgument(name, BindOptionValue(option.Value)));
                continue;
            }

            report.BadCall(
                option,
                "A loop takes offset: n, limit: n and reversed, each once, "
                    + $"but not '{ScriptSyntax.TextOf(option)}'."
            );
        }
        return options;
    }

    private BoundExpression BindOptionValue(ScriptExpression? value) =>
        value is null ? Bound.Constant(true) : checks.Numeric(value, binder.Bind(value)).AsInt32();

    private BoundBlock BindBody(ScriptNode loop, Action bind) =>
        cursor.Repeatedly(loop, () => BindBlock(Enclosure.Loop, bind));

    private BoundBlock BindBlock(Enclosure enclosure, Action bind) =>
        cursor.InNewBlock(() => cursor.Inside(enclosure, bind));

    private void BindWith(LoopState state, ScriptStatement? body) =>
        scope.With(state, () => binder.Statements.Bind(body));

    /// <summary>Counts a pass against the limit on loop steps.</summary>
    private void CountStep() => cursor.Evaluate(Runtime.CallPage("Step", TemplateType.Null));
}
