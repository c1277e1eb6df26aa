using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Expressions;

/// <summary>Binds <c>a[b]</c>: an argument, a member, a dictionary's entry or an item.</summary>
internal sealed class IndexerBinder(Binder binder, ValueChecks checks, Reporter report)
{
    public BoundExpression Bind(ScriptIndexerExpression access)
    {
        var isArgument = access.Target is ScriptVariable { Name: "$" };
        if (isArgument && binder.ArgumentList.BindItem(access.Index) is { } argument)
            return argument;

        var target = binder.Bind(access.Target);
        var key = binder.Bind(access.Index);
        var type = target.Type;
        if (type.IsUnknown || key.Type.IsUnknown)
            return Bound.Unknown;
        if (type.Symbol?.Name == "ILookup")
            return report.NotCompiled(
                access,
                "a lookup's keys (loop over it, or make it a dictionary)"
            );
        if (key is BoundConstant { Value: string name } && NamesMember(type, name))
            return BindMember(access, target, name);

        if (type.CanBeNull && !ScriptSyntax.IsConditional(access.Target))
            target = new BoundNullCheck(target, ScriptSyntax.TextOf(access.Target!));

        if (type.HasKeys)
            return LookUp(target, key);

        var hasItems = type.IsList || type.IsText;
        if (hasItems && key.Type.Shape == Shape.Any)
            report.Add(Rules.UntypedIndex, access.Index!, ScriptSyntax.TextOf(access.Index!));
        if (hasItems && !key.Type.IsText)
            return ItemAt(target, checks.Numeric(access.Index!, key));

        return Refuse(access, type, key.Type);
    }

    /// <summary>
    /// A key that an object literal is not sure to have is looked up at run time.
    /// </summary>
    private static bool NamesMember(TemplateType type, string name) =>
        !type.HasKeys || type.FindMember(name) is not null;

    private static BoundExpression LookUp(BoundExpression target, BoundExpression key)
    {
        var type = target.Type;
        var values = type.Entries is { } entries ? TypeSystem.Of(entries.Value) : type.Element!;
        var found = Runtime.Call(
            "Operators.Lookup",
            TemplateType.Any,
            Bound.Page,
            target.AsDictionary(),
            key.Boxed()
        );
        return found.To(values.Unboxed.OrNull);
    }

    /// <summary>An index out of range gives null.</summary>
    private static BoundExpression ItemAt(BoundExpression target, BoundExpression index)
    {
        var isText = target.Type.IsText;
        var items = isText ? target.AsString() : target;
        var element = isText ? TemplateType.String : target.Type.Element!;
        var item = Runtime.Call("Operators.ItemAt", TemplateType.Any, items, index.AsInt32());
        return item.To(element.Unboxed.OrNull);
    }

    private BoundExpression BindMember(
        ScriptIndexerExpression access,
        BoundExpression target,
        string name
    )
    {
        if (ScriptSyntax.IsConditional(access.Target))
            return binder.Members.ReadOrNull(access.Index!, target, name);

        var targetText = ScriptSyntax.TextOf(access.Target!);
        return binder.Members.ReadOrFault(access.Index!, target, name, targetText);
    }

    private BoundUnknown Refuse(ScriptNode node, TemplateType type, TemplateType key)
    {
        var mayWorkWhenLoaded =
            type.IsList || type.Shape == Shape.Any || (type.Shape == Shape.Host && !key.IsNumeric);
        return mayWorkWhenLoaded
            ? report.NotCompiled(node, "a member or an item whose type is known only at run time")
            : report.WrongValue(node, $"Cannot take an item from {type.Description}.");
    }
}
