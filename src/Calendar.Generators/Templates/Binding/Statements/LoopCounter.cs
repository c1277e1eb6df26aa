using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Binding.Statements;

/// <summary>The runtime's LoopCounter, as generated code reads it.</summary>
/// <param name="counter">The variable that holds what <see cref="Create"/> gave.</param>
internal sealed class LoopCounter(BoundName counter)
{
    /// <summary>The number of passes in all.</summary>
    public BoundExpression Length => Integer("Length");

    /// <summary>The current item's index in the list.</summary>
    public BoundExpression Position => Integer("Position");

    /// <param name="arguments">The number of items, and then the loop's options by name.</param>
    public static BoundExpression Create(params BoundExpression[] arguments) =>
        new BoundNew(TemplateType.Services + "LoopCounter", arguments, TemplateType.Any);

    /// <summary>Moves on, and gives false after the last item.</summary>
    public BoundExpression Next() => counter.Call("Next", TemplateType.Boolean);

    public LoopState ForState(LoopItems items)
    {
        var members = new Dictionary<string, BoundExpression>
        {
            ["index"] = Integer("Index"),
            ["rindex"] = Integer("Rindex"),
            ["length"] = Length,
            ["first"] = Boolean("First"),
            ["last"] = Boolean("Last"),
            ["even"] = Boolean("Even"),
            ["odd"] = Boolean("Odd"),
            ["changed"] = HasChanged(items),
        };
        return new LoopState("for", members);
    }

    public LoopState WhileState()
    {
        var members = new Dictionary<string, BoundExpression>
        {
            ["index"] = Integer("Index"),
            ["first"] = Boolean("First"),
            ["even"] = Boolean("Even"),
            ["odd"] = Boolean("Odd"),
        };
        return new LoopState("while", members);
    }

    private BoundOperator HasChanged(LoopItems items)
    {
        var current = items.At(Position).Boxed();
        var previous = items.At(Integer("PreviousPosition")).Boxed();
        var isSame = new BoundCall(
            Target: null,
            "object.Equals",
            [current, previous],
            TemplateType.Boolean
        );
        return Bound.Test(Boolean("First"), "||", new BoundNot(isSame));
    }

    private BoundMember Integer(string member) => new(counter, member, TemplateType.Integer);

    private BoundMember Boolean(string member) => new(counter, member, TemplateType.Boolean);
}
