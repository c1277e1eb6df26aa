using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Expressions;

/// <summary>
/// Binds <c>$</c>, the arguments of the function or include at the cursor. Those given by position
/// are its items, and those given by name are its members.
/// </summary>
internal sealed class ArgumentListBinder(
    Cursor cursor,
    Scope scope,
    TypeSystem types,
    Reporter report
)
{
    /// <summary>Binds <c>$</c> by itself.</summary>
    public BoundExpression BindList(ScriptNode node)
    {
        if (cursor.Frame.Parent is null)
            return report.UnknownName(node, "'$' has a value only in a function or an include.");

        var arguments = ReadByPosition();
        var element = arguments
            .Select(argument => argument.Type)
            .Aggregate(TemplateType.Nothing, types.Unify);
        var items = arguments.Select(argument => argument.Boxed()).ToList();
        return new BoundList(items, TemplateType.ListOf(element));
    }

    /// <summary>Binds <c>$.name</c>: the argument, or else the variable <c>$name</c>.</summary>
    public BoundExpression BindMember(ScriptNode node, string name)
    {
        if ((FindNamed(name) ?? FindLocal(name)) is { } argument)
            return argument;
        if (name == "size")
            return Bound.Constant(cursor.Frame.Arguments.Count);
        return report.UnknownName(node, TemplateHints.NoArgument(name));
    }

    /// <summary>
    /// Binds <c>$[1]</c>, which is also how Scriban reads <c>$1</c>, and <c>$["name"]</c>. An
    /// argument that was not passed is null.
    /// </summary>
    /// <returns>Null if the index is no constant.</returns>
    public BoundExpression? BindItem(ScriptExpression? index) =>
        index switch
        {
            ScriptLiteral { Value: int position } => At(position),
            ScriptUnaryExpression
            {
                Operator: ScriptUnaryOperator.Negate,
                Right: ScriptLiteral { Value: int fromEnd },
            } => At(-fromEnd),
            ScriptLiteral { Value: "size" } => BindMember(index, "size"),
            ScriptLiteral { Value: string name } => FindNamed(name) ?? (BoundExpression)Bound.Null,
            _ => null,
        };

    private BoundExpression At(int position)
    {
        var arguments = ReadByPosition();
        var fromStart = position < 0 ? arguments.Count + position : position;
        return arguments.ElementAtOrDefault(fromStart) ?? Bound.Null;
    }

    private IReadOnlyList<BoundExpression> ReadByPosition()
    {
        cursor.Frame.ReadsByPosition = true;
        return cursor.Frame.Arguments;
    }

    private BoundName? FindNamed(string name)
    {
        var frame = cursor.Frame;
        var index = frame.ArgumentNames.LastIndexOf(name);
        if (index >= 0)
            return frame.Parameters[index].Value;

        // An include also puts each named argument in a variable, which may have changed since.
        var passed = frame.Parameters.LastOrDefault(parameter =>
            parameter.VariableName == "$" + name
        );
        frame.ReadsByName |= passed is not null;
        return passed?.Value;
    }

    private BoundName? FindLocal(string name)
    {
        var variable = scope.FindVariable(cursor.Frame, "$" + name);
        return variable is not null && cursor.Flow.Has(variable) ? variable.Value : null;
    }
}
