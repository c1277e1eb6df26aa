using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared.Parsing;
using Scriban.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Statements;

/// <summary>Binds whatever gives a variable a value, and widens the variable to hold it.</summary>
internal sealed class AssignmentBinder(
    Binder binder,
    Cursor cursor,
    Scope scope,
    VariableTable variables,
    TypeSystem types,
    ValueChecks checks,
    Reporter report
)
{
    /// <summary>Binds <c>x = y</c>, or a compound form such as <c>x += y</c>.</summary>
    public void Bind(ScriptAssignExpression assignment)
    {
        var isPlain = assignment.EqualToken.TokenType == TokenType.Equal;
        var value = isPlain ? binder.Bind(assignment.Value) : BindCompoundValue(assignment);
        Assign(assignment.Target, value);
    }

    public void Assign(ScriptExpression? target, BoundExpression value)
    {
        if (BindTarget(target) is { } variable)
            Assign(variable, value);
    }

    public void Assign(Variable variable, BoundExpression value)
    {
        Widen(variable, value.Type);
        cursor.Add(new BoundAssign(variable, value.To(variable.Type)));
    }

    /// <summary>Binds <c>++</c> or <c>--</c>, before or after a variable.</summary>
    public BoundExpression BindIncrement(ScriptIncrementDecrementExpression step)
    {
        var current = checks.Numeric(step, binder.Bind(step.Right));
        if (current.Type.IsUnknown || BindTarget(step.Right) is not { } variable)
            return Bound.Unknown;

        var readsOnlyVariable = current is BoundName name && name.Code == variable.Name;
        if (!readsOnlyVariable)
        {
            return report.NotCompiled(
                step,
                $"'{step.OperatorAsText}' on anything but a variable that surely holds a number"
            );
        }

        Widen(variable, TemplateType.Number);
        var amount = step.Operator == ScriptUnaryOperator.Increment ? 1 : -1;
        return Runtime.Call(
            current.Type.Shape == Shape.Any ? "Operators.Increment" : "Number.Increment",
            TemplateType.Number,
            new BoundRefArgument(current),
            new BoundNamedArgument("by", Bound.Constant(amount)),
            new BoundNamedArgument("returnsOld", Bound.Constant(step.Post))
        );
    }

    private BoundExpression BindCompoundValue(ScriptAssignExpression assignment)
    {
        var op = ScriptSyntax.OperatorOf(assignment);
        var current = binder.Bind(assignment.Target);
        var operand = binder.Bind(assignment.Value);
        return binder.Operators.Apply(assignment, op, current, operand);
    }

    private void Widen(Variable variable, TemplateType type)
    {
        var wider = types.Unify(variable.Type, type);
        variables.NoteAssignment(variable, wider, cursor.OutermostLoop);
        cursor.Flow = cursor.Flow.With(variable);
    }

    /// <summary>The variable that an assignment goes to; null after an error.</summary>
    private Variable? BindTarget(ScriptExpression? target)
    {
        if (target is not ScriptVariable node)
        {
            RefuseMemberOrItem(target);
            return null;
        }

        var name = node.Name;
        var isFunction = scope.Functions.ContainsKey(name);
        if (scope.FindLoopName(name) is not null || isFunction)
        {
            var what = isFunction ? "a function" : "a loop's item";
            report.NotCompiled(node, $"an assignment to '{name}', which is {what}");
            return null;
        }

        return FindOrDeclare(node);
    }

    /// <summary>
    /// As in Scriban, an assignment goes to the nearest frame that has the variable, or else makes
    /// it in the nearest frame of all.
    /// </summary>
    private Variable FindOrDeclare(ScriptVariable node)
    {
        var name = node.Name;
        var frames = scope.FramesFor(name).ToList();
        var nearest = frames[0];
        var owner = frames.Find(frame => scope.FindVariable(frame, name) is not null) ?? nearest;
        var variable = variables.Declare(owner, name);

        // Which of two variables is meant would show only at run time.
        if (owner != nearest && !cursor.Flow.Has(variable))
        {
            report.NotCompiled(
                node,
                $"'{name}' both in a function and, not always assigned, outside it "
                    + "(rename one, or assign it at the top)"
            );
        }
        return variable;
    }

    private void RefuseMemberOrItem(ScriptExpression? target)
    {
        var ownerNode = target switch
        {
            ScriptMemberExpression member => member.Target,
            ScriptIndexerExpression indexer => indexer.Target,
            _ => null,
        };
        var owner = binder.Bind(ownerNode).Type;

        if (owner.Shape is Shape.Host or Shape.Enum or Shape.String)
        {
            report.WrongValue(
                target!,
                $"Cannot assign to '{ScriptSyntax.TextOf(target!)}': "
                    + "templates only read the program's values. Use a variable."
            );
        }
        else if (!owner.IsUnknown)
        {
            report.NotCompiled(target!, "an assignment to a member or an item");
        }
    }
}
