using System.Collections;
using System.Runtime.CompilerServices;

namespace Calendaring.Templates.Interpreter.Members;

/// <summary>
/// Remembers, for one render, the types that the program's values were declared as.
/// </summary>
/// <remarks>
/// Scriban hands values on without their types, so they are kept by the value's identity. No
/// variable, list or function can then lose them. A value that arrives in two ways has both types.
/// </remarks>
internal sealed class Declarations
{
    /// <summary>Stands for a value that shows what it would if there were no extras.</summary>
    public static readonly Type Undeclared = typeof(object);

    /// <summary>The items of a longer list are recognised by their type, not one by one.</summary>
    private const int MostItemsToVisit = 1000;

    private readonly ConditionalWeakTable<object, List<Type>> byValue = [];

    /// <summary>The items of lists that were not visited, and what each is declared as.</summary>
    private readonly HashSet<(Type Item, Type Declared)> byItemType = [];

    /// <summary>
    /// The value's types, the latest first. There are none if the template or one of our functions
    /// made it.
    /// </summary>
    public IEnumerable<Type> Of(object value)
    {
        var own = byValue.TryGetValue(value, out var types) ? types : [];
        var asItem = byItemType.Where(list => list.Item.IsInstanceOfType(value));
        return own.Concat(asItem.Select(list => list.Declared));
    }

    /// <summary>Notes that the template was given a value as this type.</summary>
    public void Add(object? value, Type declared)
    {
        if (value is null or string or TemplateModel)
            return;

        var type = declared == Undeclared ? value.GetType() : declared;
        if (DeclaredType.IsPlain(type))
            return;

        var types = byValue.GetValue(value, static _ => []);
        var isNew = !types.Remove(declared);
        types.Insert(0, declared);
        if (isNew && value is IEnumerable list)
            AddItems(list, DeclaredType.Of(type), isDeclared: declared != Undeclared);
    }

    private void AddItems(IEnumerable? list, DeclaredType type, bool isDeclared)
    {
        if (type.EntryTypes is not [var keyType, var valueType])
        {
            AddEach(list, type.ItemType, isDeclared);
            return;
        }

        var entries = list as IDictionary;
        AddEach(entries?.Keys, keyType, isDeclared);
        AddEach(entries?.Values, valueType, isDeclared);
    }

    private void AddEach(IEnumerable? items, Type itemType, bool isDeclared)
    {
        if (DeclaredType.IsPlain(itemType))
            return;

        // A query must not run twice, and a struct is a new object each time that it is read.
        var declared = isDeclared ? itemType : Undeclared;
        if (items is ICollection { Count: <= MostItemsToVisit } && !itemType.IsValueType)
        {
            foreach (var item in items)
                Add(item, declared);
            return;
        }

        // Every value is an object, so that says nothing of these items.
        if (itemType == typeof(object))
            return;

        var isNew = byItemType.Add((itemType, declared));
        if (isNew && itemType.IsAssignableTo(typeof(IEnumerable)))
            AddItems(list: null, DeclaredType.Of(itemType), isDeclared);
    }
}
