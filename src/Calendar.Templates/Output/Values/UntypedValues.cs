using System.Collections;
using System.ComponentModel;
using Calendaring.Shared.Parsing;
using Calendaring.Templates.Interpreter.Members;
using Calendaring.Templates.Output.Values;

namespace Calendaring.CompilerServices;

/// <summary>What functions make of an argument whose type is known only at run time.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class UntypedValues
{
    /// <summary>
    /// A list, the entries of an object or the characters of a text. Null stays null, and any other
    /// value is a fault that names the parameter.
    /// </summary>
    public static IEnumerable? AsList(TemplateWriter page, object? value, string parameter) =>
        value switch
        {
            null => null,
            IEnumerable items => items,
            Markup => throw page.Fault("Markup as a list is not supported: use string.split."),
            _ => throw page.Fault(ValueKinds.Mismatch(parameter, wanted: "a list", value)),
        };

    /// <summary>
    /// An object or a dictionary. Null stays null, and any other value is a fault that names the
    /// parameter.
    /// </summary>
    public static IDictionary? AsObject(TemplateWriter page, object? value, string parameter)
    {
        if (value is null)
            return null;
        if (Operators.AsDictionary(value) is { } entries)
            return entries;

        var hint = ValueKinds.IsRecord(value) ? LeftOutUses.ListingARecord : "";
        throw page.Fault(ValueKinds.Mismatch(parameter, wanted: "an object", value) + hint);
    }

    /// <summary>
    /// Whether an object has the key, or a record's own class the member. No other value has any.
    /// </summary>
    public static bool HasKey(TemplateWriter page, object? value, object? key) =>
        ValueKinds.IsRecord(value)
            ? GetterOf(page, value, key) is not null
            : ObjectFunctions.HasKey(page, Operators.AsDictionary(value), key);

    /// <summary>The same as <see cref="HasKey"/>, but a null counts as missing.</summary>
    public static bool HasValue(TemplateWriter page, object? value, object? key) =>
        ValueKinds.IsRecord(value)
            ? GetterOf(page, value, key)?.Invoke(value) is not null
            : ObjectFunctions.HasValue(page, Operators.AsDictionary(value), key);

    private static Func<object, object?>? GetterOf(TemplateWriter page, object record, object? key)
    {
        var getters = MemberGetters.For(page.View).Of(record);
        return getters.GetValueOrDefault(page.ToText(key) ?? "");
    }
}
