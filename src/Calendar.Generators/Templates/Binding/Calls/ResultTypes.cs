using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>
/// The functions on lists and objects work on boxed items, so their C# signatures do not say what
/// those are. These rules do.
/// </summary>
internal sealed class ResultTypes(TypeSystem types)
{
    /// <summary>What an array function passes to its selector.</summary>
    public static TemplateType SelectorInput(string function, ArgumentTypes given) =>
        function == "array.join" ? TemplateType.String.OrNull : given.ItemsOf("list");

    /// <summary>What the function gives; null if its C# signature says it all.</summary>
    public TemplateType? Of(string function, ArgumentTypes given)
    {
        var item = given.ItemsOf("list");
        switch (function)
        {
            case "array.cycle":
            case "array.first":
            case "array.last":
                return item.OrNull;

            case "array.compact":
            case "array.filter":
            case "array.limit":
            case "array.offset":
            case "array.remove_at":
            case "array.reverse":
            case "array.sort":
            case "array.sort_by_culture":
            case "array.uniq":
                return TemplateType.ListOf(item);

            case "array.add":
                return TemplateType.ListOf(types.Unify(item, given["value"]));

            // An index past the end pads the list with nulls.
            case "array.insert_at":
                return TemplateType.ListOf(types.Unify(item, given["value"]).OrNull);

            case "array.add_range":
            case "array.concat":
                var either = types.Unify(given.ItemsOf("list1"), given.ItemsOf("list2"));
                return TemplateType.ListOf(either);

            case "array.each":
                return TemplateType.ListOf(given["function"]);

            case "array.map":
                return TemplateType.ListOf(given["member"]);

            case "array.group_by":
                return TemplateType.ListOf(GroupOf(given.Selected, item));

            case "array.max":
            case "array.min":
                return given.Selected.OrNull;

            case "array.sum":
                return TotalOf(given.Selected);

            case "object.default":
                return types.Unify(given["value"], given["default"]).Unboxed;

            case "object.keys":
                return TemplateType.ListOf(KeysOf(given["value"]));

            case "object.values":
                return TemplateType.ListOf(ValuesOf(given));

            default:
                return TextResults.Of(function, given);
        }
    }

    private static TemplateType KeysOf(TemplateType owner)
    {
        if (owner.Entries is { } entries)
            return TypeSystem.Of(entries.Key);
        return owner.Shape == Shape.Object ? TemplateType.String : TemplateType.Any;
    }

    private static TemplateType ValuesOf(ArgumentTypes given) =>
        given["value"].Entries is { } entries
            ? TypeSystem.Of(entries.Value)
            : given.ItemsOf("value");

    private TemplateType GroupOf(TemplateType key, TemplateType item)
    {
        var items = TemplateType.ListOf(item);
        ObjectMember[] members = [new("key", key), new("items", items)];
        return TemplateType.ObjectOf(members, types.Unify(key, items));
    }

    private TemplateType TotalOf(TemplateType value) =>
        value switch
        {
            { IsNumeric: true } or { Shape: Shape.Null } => TemplateType.Number,
            { IsDuration: true } => types.DurationTotal,
            { TotalOf: not null } => value,
            _ => TemplateType.Any,
        };
}
