using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Calendaring.Shared.Parsing;
using Scriban.Runtime;

namespace Calendaring.Templates.Output.Values;

/// <summary>What messages call values, in a template author's words where there are any.</summary>
internal static class ValueKinds
{
    /// <summary>The kind of value, as it stands in a sentence: "text", "a list".</summary>
    public static string Describe(object? value) =>
        value switch
        {
            null => "null",
            string or Markup => "text",
            Alias alias => Describe(alias.Value),
            bool => "true or false",
            _ when Number.TryUnbox(value, out _) => "a number",
            _ when IsFunction(value) => "a function",
            FunctionGroup => "a group of functions",
            _ when IsObject(value) => "an object",
            IEnumerable => "a list",
            _ => TemplateHints.WithArticle(TypeName(value.GetType())),
        };

    /// <summary>The message for an argument of the wrong kind.</summary>
    public static string Mismatch(string? parameter, string wanted, object? given) =>
        $"The argument '{parameter}' must be {wanted}, but is {Describe(given)}.";

    /// <summary>Whether it has members, and no keys or items.</summary>
    public static bool IsRecord([NotNullWhen(true)] object? value) =>
        value is not (null or IEnumerable or Markup or Enum or bool)
        && !Number.TryUnbox(value, out _);

    /// <summary>The name without its count of type parameters: "List", not "List`1".</summary>
    public static string TypeName(Type type) => type.Name.Split('`')[0];

    public static bool IsList(object? value) =>
        value is IEnumerable and not string && !IsObject(value);

    public static bool IsFunction(object value) => value is IScriptCustomFunction or Delegate;

    /// <summary>
    /// Whether it has keys. Scriban's lists are dictionaries too, but count as lists.
    /// </summary>
    public static bool IsObject(object value) =>
        value is (IDictionary and not IList) or ScriptObject;
}
