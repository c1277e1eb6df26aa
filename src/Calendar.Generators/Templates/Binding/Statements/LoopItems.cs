using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Binding.Statements;

/// <summary>The items of a <c>for</c> loop, as generated code reads them.</summary>
/// <param name="list">The variable that holds what <see cref="ToIndexable"/> gave.</param>
/// <param name="source">The type of what the template loops over.</param>
internal sealed class LoopItems(BoundName list, TemplateType source)
{
    public TemplateType Element { get; } = ElementOf(source);

    public BoundExpression Count => new BoundMember(list, "Count", TemplateType.Integer);

    /// <summary>The source as something with a count and an indexer.</summary>
    public static BoundExpression ToIndexable(BoundExpression source)
    {
        var type = source.Type;
        if (type.Shape == Shape.Range)
            return source;
        if (!HasBoxedItems(type))
            return Runtime.Call("LoopCounter.Items", type, source);

        var boxedList = source.To(TemplateType.ListOf(ElementOf(type)));
        return Runtime.Call("LoopCounter.Objects", type, boxedList);
    }

    /// <summary>An item as the list holds it, which may be boxed.</summary>
    public BoundExpression At(BoundExpression position) =>
        new BoundIndex(list, position, HasBoxedItems(source) ? TemplateType.Any : Element);

    private static bool HasBoxedItems(TemplateType type) => type.Shape is Shape.List or Shape.Null;

    private static TemplateType ElementOf(TemplateType type)
    {
        if (type.Element is { } element)
            return element;
        return type.Shape == Shape.Null ? TemplateType.Any : TemplateType.Unknown;
    }
}
