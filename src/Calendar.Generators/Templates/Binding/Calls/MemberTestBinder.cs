using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>
/// Lets <c>object.has_key</c> and <c>object.has_value</c> take a record, by making a dictionary of
/// as much of it as they need. No member is read but the one that is asked for.
/// </summary>
internal sealed class MemberTestBinder(
    Binder binder,
    Cursor cursor,
    TypeSystem types,
    Reporter report
)
{
    private const string HasKey = "object.has_key";
    private const string HasValue = "object.has_value";

    private static readonly TemplateType Dictionary = TemplateType.ObjectOf([], TemplateType.Any);

    /// <summary>Whether only the run can tell if the value tested is a record.</summary>
    public static bool IsUntyped(string function, ArgumentTypes given) =>
        function is HasKey or HasValue && given.Has("value", Shape.Any);

    /// <summary>Any other argument, and any argument of another function, stays as it is.</summary>
    public BoundExpression Adapt(
        Call call,
        string function,
        string parameter,
        BoundExpression value
    )
    {
        if (function is not (HasKey or HasValue) || parameter != "value" || !value.Type.IsRecord)
            return value;

        var record = new BoundName(cursor.NameFor(call.Node, "record"), value.Type);
        var entries = function == HasKey ? NamesOf(record) : AskedMemberOf(call, record);
        if (entries is null)
            return report.NotCompiled(call.Node, "a member's name that is not a constant");

        BoundExpression dictionary = new BoundObject(entries, Dictionary);
        if (value.Type.CanBeNull)
        {
            var none = new BoundDefault(Dictionary.OrNull);
            dictionary = new BoundConditional(new BoundIsNull(record), none, dictionary, none.Type);
        }
        return new BoundLet(record.Code, value, dictionary);
    }

    private static Argument? KeyOf(Call call) =>
        call.Arguments.FirstOrDefault(argument => argument.Name == "key")
        ?? call.Arguments.ElementAtOrDefault(1);

    private List<BoundEntry> NamesOf(BoundName record) =>
        [.. types.MembersOf(record.Type).Keys.Select(name => new BoundEntry(name, Bound.Null))];

    /// <summary>Null if only the run can tell which member that is.</summary>
    private List<BoundEntry>? AskedMemberOf(Call call, BoundName record)
    {
        if (KeyOf(call)?.Node is not ScriptLiteral { Value: string name } key)
            return null;
        if (!types.MembersOf(record.Type).ContainsKey(name))
            return [];

        return [new BoundEntry(name, binder.Members.ReadOrNull(key, record, name).Boxed())];
    }
}
