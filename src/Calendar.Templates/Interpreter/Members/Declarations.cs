using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Calendaring.Templates.Output.Values;
using Scriban.Runtime;

namespace Calendaring.Templates.Interpreter.Members;

/// <summary>
/// Remembers, for one render, the types that the program's values were declared as.
/// </summary>
/// <remarks>
/// Scriban hands values on without their types, so they are kept by the value's identity. No
/// variable, list or function can then lose them. A value that arrives as a second type gets a
/// second identity, an <see cref="Alias"/>, and a list with such items is copied. Only the items of
/// what cannot be copied, such as a query or a dictionary, may be left with both types.
/// </remarks>
internal sealed class Declarations
{
    /// <summary>Stands for a value that shows what it would if there were no extras.</summary>
    public static readonly Type Undeclared = typeof(object);

    /// <summary>The items of a longer list are recognised by their type, not one by one.</summary>
    private const int MostItemsToVisit = 1000;

    private readonly ConditionalWeakTable<object, List<Type>> byValue = [];

    /// <summary>What the template was handed for a list, by the list's declared type.</summary>
    private readonly ConditionalWeakTable<object, Dictionary<Type, object>> heldByList = [];

    private readonly ConditionalWeakTable<object, object> listByCopy = [];

    /// <summary>The items of lists that were not visited, and what each is declared as.</summary>
    private readonly HashSet<(Type Item, Type Declared)> byItemType = [];

    /// <summary>
    /// The value's types, the latest first. There are none if the template or one of our functions
    /// made it.
    /// </summary>
    public IEnumerable<Type> Of(object value)
    {
        if (value is Alias alias)
            return [alias.Declared];

        var own = byValue.TryGetValue(value, out var types) ? types : [];
        var asItem = byItemType.Where(list => list.Item.IsInstanceOfType(value));
        return own.Concat(asItem.Select(list => list.Declared));
    }

    /// <summary>Notes that the template was given a value as this type.</summary>
    /// <returns>What the template is to hold: the value, or something that stands for it.</returns>
    public object? Add(object? value, Type declared)
    {
        if (!CanHide(value, declared))
            return value;
        if (CanHaveAlias(value) && Of(value).Any(known => Differ(value, known, declared)))
            return new Alias(value, declared);
        if (value is IList { Count: <= MostItemsToVisit } list && CanBeCopied(list, declared))
            return AddList(list, declared);

        AddInPlace(value, declared);
        return value;
    }

    /// <summary>The value with no alias or copy in its place, or among its items.</summary>
    public object? OriginalOf(object? value)
    {
        if (value is not null && listByCopy.TryGetValue(value, out var original))
            return original;
        if (value is List<object?> or ScriptArray && ((IList)value).OfType<Alias>().Any())
            return ((IList)value).Cast<object?>().Select(Alias.Resolve).ToList();
        return Alias.Resolve(value);
    }

    private static Type ClassOr(object value, Type declared) =>
        declared == Undeclared ? value.GetType() : declared;

    private static bool CanHide([NotNullWhen(true)] object? value, Type declared) =>
        value is not (null or string or TemplateModel or Alias)
        && !DeclaredType.IsPlain(ClassOr(value, declared));

    private static bool Differ(object value, Type first, Type second) =>
        ClassOr(value, first) != ClassOr(value, second);

    /// <summary>Operators and functions know these by their class, so they must stay as they are.</summary>
    private static bool CanHaveAlias(object value) =>
        value is not (IEnumerable or ValueType or Period or EventCategory or DateTimeZone)
        && !MemberGetters.IsOpaque(value);

    /// <summary>A copy would lack the members of a list of the program's own.</summary>
    private static bool CanBeCopied(IList list, Type declared)
    {
        var type = DeclaredType.Of(ClassOr(list, declared));
        var hasObjects = !type.ItemType.IsValueType && !DeclaredType.IsPlain(type.ItemType);
        return hasObjects
            && ClassOr(list, declared).IsAssignableTo(typeof(IEnumerable))
            && type.Members.Count == 0;
    }

    private object AddList(IList list, Type declared)
    {
        // Noting it first ends a list that holds itself.
        var held = heldByList.GetValue(list, static _ => []);
        if (!held.TryAdd(declared, list))
            return held[declared];

        NoteType(list, declared);
        var itemType = declared == Undeclared ? Undeclared : DeclaredType.Of(declared).ItemType;
        var copy = list.Cast<object?>().Select(item => Add(item, itemType)).ToList();
        if (!copy.Exists(IsStandIn))
            return list;

        listByCopy.Add(copy, list);
        held[declared] = copy;
        return copy;
    }

    private bool IsStandIn(object? value) =>
        value is Alias || (value is not null && listByCopy.TryGetValue(value, out _));

    private void AddInPlace(object? value, Type declared)
    {
        if (!CanHide(value, declared))
            return;

        var isNew = NoteType(value, declared);
        if (isNew && value is IEnumerable list)
            AddItems(
                list,
                DeclaredType.Of(ClassOr(value, declared)),
                isDeclared: declared != Undeclared
            );
    }

    /// <summary>False if the value had the type already.</summary>
    private bool NoteType(object value, Type declared)
    {
        var types = byValue.GetValue(value, static _ => []);
        var isNew = !types.Remove(declared);
        types.Insert(0, declared);
        return isNew;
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
                AddInPlace(item, declared);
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
