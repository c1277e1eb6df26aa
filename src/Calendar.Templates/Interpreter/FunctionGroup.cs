using System.Collections.Frozen;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Scriban.Runtime;

namespace Calendaring.Templates.Interpreter;

/// <summary>
/// Functions under one name, such as <c>string</c>. They are the very methods that compiled
/// templates call.
/// </summary>
internal sealed class FunctionGroup(string name, IEnumerable<KeyValuePair<string, object?>> members)
{
    public static readonly FunctionGroup Root = new(
        "",
        [
            .. Methods(typeof(CalendarFunctions)),
            Group("string", typeof(StringFunctions)),
            Group("math", typeof(MathFunctions)),
            Group("html", typeof(HtmlFunctions)),
            Group("array", typeof(ArrayFunctions)),
            Group("object", typeof(ObjectFunctions)),
            new("include", new IncludeFunction()),
            new("empty", EmptyScriptObject.Default),
        ]
    );

    public string Name => name;

    public FrozenDictionary<string, object?> Members { get; } = members.ToFrozenDictionary();

    private static KeyValuePair<string, object?> Group(
        string name,
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicMethods)] Type type
    ) => new(name, new FunctionGroup(name, Methods(type)));

    private static IEnumerable<KeyValuePair<string, object?>> Methods(
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicMethods)] Type type
    ) =>
        type.GetMethods(BindingFlags.Public | BindingFlags.Static)
            .Select(method =>
                KeyValuePair.Create(
                    Names.ToSnakeCase(method.Name),
                    (object?)HostFunction.For(method)
                )
            );
}
