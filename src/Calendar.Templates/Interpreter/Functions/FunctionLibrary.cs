using System.Collections.Frozen;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Calendaring.Shared;
using Calendaring.Templates.Output.Values;
using Scriban.Runtime;

namespace Calendaring.Templates.Interpreter.Functions;

/// <summary>
/// The functions of loaded templates. They are the very methods that compiled templates call.
/// </summary>
/// <remarks>
/// A new function needs nothing here: see <see cref="CalendarFunctions"/>. A new group is named
/// both here and in the generator's list of function groups.
/// </remarks>
internal static class FunctionLibrary
{
    /// <summary>What trimming must keep of a function class, since nothing may call it.</summary>
    private const DynamicallyAccessedMemberTypes Callable =
        DynamicallyAccessedMemberTypes.PublicMethods;

    /// <summary>The functions, groups and constants that stand without a prefix.</summary>
    public static FrozenDictionary<string, object?> TopLevel { get; } = MakeTopLevel();

    /// <summary>The full name of each function in a group, such as "string.upcase".</summary>
    public static IEnumerable<string> GroupedNames =>
        TopLevel.Values.OfType<FunctionGroup>().SelectMany(group => group.FullNames);

    private static FrozenDictionary<string, object?> MakeTopLevel()
    {
        FunctionGroup[] groups =
        [
            Group("string", typeof(StringFunctions), typeof(MarkupFunctions)),
            Group("math", typeof(MathFunctions), typeof(RoundingFunctions)),
            Group("html", typeof(HtmlFunctions)),
            Group("array", typeof(ArrayFunctions)),
            Group("object", typeof(ObjectFunctions)),
        ];

        var names = FunctionsOf(typeof(CalendarFunctions));
        foreach (var group in groups)
            names[group.Name] = group;
        names["include"] = new IncludeFunction();
        names["empty"] = EmptyScriptObject.Default;
        return names.ToFrozenDictionary();
    }

    private static FunctionGroup Group(
        string name,
        [DynamicallyAccessedMembers(Callable)] Type type
    ) => new(name, FunctionsOf(type).ToFrozenDictionary());

    /// <summary>A group in which a second class's functions replace the first's.</summary>
    private static FunctionGroup Group(
        string name,
        [DynamicallyAccessedMembers(Callable)] Type type,
        [DynamicallyAccessedMembers(Callable)] Type replacements
    )
    {
        var functions = FunctionsOf(type);
        foreach (var (replaced, function) in FunctionsOf(replacements))
            functions[replaced] = function;
        return new FunctionGroup(name, functions.ToFrozenDictionary());
    }

    private static Dictionary<string, object?> FunctionsOf(
        [DynamicallyAccessedMembers(Callable)] Type type
    )
    {
        var functions = new Dictionary<string, object?>();
        foreach (var method in type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            functions[Names.ToSnakeCase(method.Name)] = FunctionFor(method);
        return functions;
    }

    private static ScriptFunctionBase FunctionFor(MethodInfo method)
    {
        var function = HostFunction.For(method);
        return method.Name switch
        {
            nameof(ObjectFunctions.HasKey) => new MemberTestFunction(function, needsValue: false),
            nameof(ObjectFunctions.HasValue) => new MemberTestFunction(function, needsValue: true),
            nameof(ObjectFunctions.ToJson) => new JsonFunction(function),
            _ => function,
        };
    }
}
