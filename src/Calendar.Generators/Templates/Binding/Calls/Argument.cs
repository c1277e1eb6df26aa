using Calendaring.Generators.Templates.Tree;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>An argument of a <see cref="Call"/>, not yet bound.</summary>
/// <param name="Node">Its syntax.</param>
internal sealed record Argument(ScriptExpression Node)
{
    /// <summary>Null if it is given by position.</summary>
    public string? Name { get; init; }

    /// <summary>Its value, where the syntax does not give one.</summary>
    public BoundExpression? Value { get; init; }

    /// <summary>The earlier stages of the pipe that it comes through.</summary>
    public Call? Pipe { get; init; }

    public static Argument Of(ScriptExpression node)
    {
        if (node is not ScriptNamedArgument named)
            return new Argument(node);

        // A name with no value is a flag.
        var name = named.Name?.Name;
        if (named.Value is null)
            return new Argument(node) { Name = name, Value = Bound.Constant(true) };

        return new Argument(named.Value) { Name = name };
    }
}
