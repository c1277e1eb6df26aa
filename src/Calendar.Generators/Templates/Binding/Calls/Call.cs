using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>A call, however the template spells it.</summary>
/// <param name="Node">The whole call.</param>
/// <param name="Target">What is called.</param>
/// <param name="Arguments">A value that is piped in comes first.</param>
internal sealed record Call(
    ScriptExpression Node,
    ScriptExpression Target,
    IReadOnlyList<Argument> Arguments
)
{
    /// <summary>A call that is nothing but its target.</summary>
    public static Call Bare(ScriptExpression target) => new(target, target, []);
}
