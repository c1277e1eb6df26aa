using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Expressions;

/// <summary>Binds a name that is read: a loop's item, a variable, an extra or the view's.</summary>
internal sealed class VariableBinder(
    Cursor cursor,
    Scope scope,
    NameTable names,
    TypeSystem types,
    Reporter report
)
{
    public BoundExpression Bind(ScriptVariable node)
    {
        var name = node.Name;
        switch (scope.FindLoopName(name))
        {
            case LoopItem item:
                return item.Value;
            case LoopState:
                return report.NotCompiled(
                    node,
                    $"'{name}' by itself, but only members such as {name}.index"
                );
            default:
                var frames = new Queue<Frame>(scope.FramesFor(name));
                return Read(node, frames) ?? ReportUnknown(node);
        }
    }

    /// <summary>Reads from the first frame that has the name; null if nothing has it.</summary>
    private BoundExpression? Read(ScriptVariable node, Queue<Frame> frames)
    {
        while (frames.Count > 0)
        {
            if (scope.FindVariable(frames.Dequeue(), node.Name) is not { } variable)
                continue;
            return cursor.Flow.Has(variable) ? variable.Value : ReadUnsure(node, variable, frames);
        }
        return scope.FindInput(node.Name);
    }

    /// <summary>
    /// A variable that may be unassigned falls back on whatever it hides, or on a fault.
    /// </summary>
    private BoundConditional ReadUnsure(
        ScriptVariable node,
        Variable variable,
        Queue<Frame> outerFrames
    )
    {
        variable.Flag ??= names.ForLocal(
            variable.Scope,
            variable.Name + "?",
            "has_" + node.BaseName
        );
        var hasValue = new BoundName(variable.Flag, TemplateType.Boolean);

        var hidden = Read(node, outerFrames);
        var fallback = hidden ?? new BoundFault($"'{node.Name}' has no value yet.", variable.Type);
        var type = types.Unify(variable.Type, fallback.Type);
        return new BoundConditional(hasValue, variable.Value.To(type), fallback.To(type), type);
    }

    private BoundUnknown ReportUnknown(ScriptVariable node)
    {
        var name = node.Name;
        if (LeftOutFunctions.Explain(name) is { } leftOut)
            return report.UnknownName(node, leftOut);
        if (name == "empty")
            return report.NotCompiled(node, "'empty' outside a comparison");
        if (FunctionLibrary.Groups.Contains(name))
            return report.NotCompiled(node, $"the group of functions '{name}' as a value");
        if (name is "for" or "while")
            return report.UnknownName(node, $"'{name}' has members only inside a {name} loop.");

        if (name[0] == '$')
        {
            return report.UnknownName(
                node,
                $"'{name}' has no value here. "
                    + $"Assign it, or pass it to the include as {node.BaseName}: value."
            );
        }

        var mistake = $"'{name}' is not a member of the view, a variable or a function.";
        return report.UnknownName(node, mistake, (name, scope.Guess(name)));
    }
}
