using Calendaring.Generators.Records.Parsing;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>
/// Gives the result of <c>item_as</c> the type that it names. The name means what it would in the
/// C# of the template's method.
/// </summary>
internal sealed class RecordTypeBinder(TemplateMethod method, TypeSystem types, Reporter report)
{
    public const string Function = "item_as";

    /// <param name="call">The call as it is written.</param>
    /// <param name="untyped">The call of the runtime's function, which gives an object.</param>
    public BoundExpression Bind(Call call, BoundExpression untyped)
    {
        var argument = call.Arguments.FirstOrDefault(argument => argument.Name == "type")
            ?? call.Arguments[1];
        if (argument.Node is not ScriptLiteral { Value: string name })
            return report.NotCompiled(argument.Node, "a type's name that is not a constant");

        if (types.Find(name, method.Declaration) is not { IsGenericType: false } type)
        {
            return report.UnknownName(
                argument.Node,
                $"There is no type '{name}' where '{method.Symbol.Name}' is declared. "
                    + "Name a type that is not generic, with its namespace if that has no using."
            );
        }

        // A loaded template would see only the members of its base.
        var hasMarkedBase = type.Lineage().Any(EventMarkers.HasOwnMarker);
        if (hasMarkedBase && !EventMarkers.HasOwnMarker(type))
            return report.BadCall(argument.Node, $"'{name}' needs a [CalendarEvent] of its own.");

        return untyped.To(TypeSystem.Of(type).OrNull);
    }
}
