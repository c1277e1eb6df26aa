using System.Collections;
using Calendaring.Shared.Parsing;
using Calendaring.Templates.Output.Values;
using Scriban.Parsing;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter.Members;

/// <summary>
/// Evaluates <c>a.b</c> and <c>a[b]</c>, and explains a member that is not there.
/// </summary>
internal sealed class MemberReader(TemplateInterpreter interpreter)
{
    /// <summary>The member of an event that holds the user's record.</summary>
    private const string RecordMember = "item";

    private TemplateWriter Page => interpreter.Page;

    /// <summary>Follows a path such as "item.tons". A null on the way gives null.</summary>
    public object? ReadPath(object? value, string path)
    {
        foreach (var member in path.Split('.'))
        {
            if (value is null)
                return null;
            value = Read(value, member, Page.Position);
        }
        return value;
    }

    /// <summary>A member of null is an error, unless it is read with <c>?.</c>.</summary>
    public object? ReadMember(ScriptMemberExpression access)
    {
        var target = interpreter.ValueOf(access.Target);
        if (access.Target is ScriptVariable { Name: "$" } && target is not null)
            return ReadArgument(target, access.Member!.Name);
        if (target is not null)
            return Read(target, access.Member!.Name, TemplateFile.PositionOf(access.Member.Span));
        if (access.DotToken.TokenType == TokenType.QuestionDot)
            return null;
        throw Page.NullFault(ScriptSyntax.TextOf(access.Target!));
    }

    /// <summary>An item of null is an error, unless a <c>?.</c> comes before it.</summary>
    public object? ReadIndex(ScriptIndexerExpression access)
    {
        var target = interpreter.ValueOf(access.Target);
        if (target is not null)
            return ReadItem(target, access.Index!);
        if (ScriptSyntax.IsConditional(access.Target))
            return null;
        throw Page.NullFault(ScriptSyntax.TextOf(access.Target!));
    }

    /// <summary>Whether it is the index in <c>$[index]</c>.</summary>
    private static bool IsOfArguments(ScriptExpression index) =>
        index.Parent is ScriptIndexerExpression { Target: ScriptVariable { Name: "$" } };

    /// <summary>What a message calls the value whose member is missing.</summary>
    private string OwnerName(object target)
    {
        if (target is FunctionGroup group)
            return $"'{group.Name}'";

        var declared = interpreter.Visible.TypeOf(target);
        if (declared != Alias.Resolve(target).GetType() && target is not IEnumerable)
            return $"'{ValueKinds.TypeName(declared)}'";

        var kind = ValueKinds.Describe(target);
        var typeName = ValueKinds.TypeName(Alias.Resolve(target).GetType());
        var isKnownByType = kind == TemplateHints.WithArticle(typeName);
        return isKnownByType ? $"'{typeName}'" : char.ToUpperInvariant(kind[0]) + kind[1..];
    }

    /// <summary>Whether the value could have been declared as a base class of its own.</summary>
    private static bool IsOfDerivedClass(object target)
    {
        var type = Alias.Resolve(target).GetType();
        return !type.IsValueType && type.BaseType?.BaseType is not null;
    }

    /// <summary>
    /// A key or an index is data, and may be absent. The name of a member may not.
    /// </summary>
    private object? ReadItem(object target, ScriptExpression index)
    {
        var key = interpreter.ValueOf(index);
        if (Operators.AsDictionary(target) is { } entries)
            return Operators.Lookup(Page, entries, key);
        if (Operators.IsText(key) && IsOfArguments(index))
            return TryReadArgument(target, Page.ToText(key)!, out var argument) ? argument : null;
        if (Operators.IsText(key))
            return Read(target, Page.ToText(key)!, TemplateFile.PositionOf(index.Span));

        var items = target switch
        {
            Markup markup => markup.Text,
            IEnumerable list => list,
            _ => throw Page.Fault($"Cannot take an item from {ValueKinds.Describe(target)}."),
        };
        return Operators.ItemAt(items, Number.Unbox(key).ToInt32());
    }

    /// <summary>The argument, or else the variable <c>$name</c>.</summary>
    private object? ReadArgument(object arguments, string name) =>
        TryReadArgument(arguments, name, out var value)
            ? value
            : interpreter.GetValue(ScriptVariable.Create(name, ScriptVariableScope.Local));

    private bool TryReadArgument(object arguments, string name, out object? value)
    {
        if (name != ValueAccessor.SizeMember)
            return TryRead(arguments, name, out value);

        value = ObjectFunctions.Size(arguments);
        return true;
    }

    private object? Read(object target, string member, TemplatePosition position)
    {
        if (TryRead(target, member, out var value))
            return value;

        // The total of no durations is the number 0.
        if (Durations.IsZero(target) && TryRead(Duration.Zero, member, out value))
            return value;

        // Scriban's accessor, which reads what the template made itself, may know no size.
        if (member == ValueAccessor.SizeMember && target is IEnumerable items)
            return Operators.Count(items);

        var fullName = target is FunctionGroup group ? $"{group.Name}.{member}" : "";
        if (LeftOutFunctions.Explain(fullName) is { } leftOut)
            throw new CalendarTemplateException(position, leftOut);

        var cause = $"{OwnerName(target)} has no member '{member}'.";
        throw new CalendarTemplateException(position, cause + HintFor(target, member));
    }

    private bool TryRead(object target, string member, out object? value)
    {
        var accessor = interpreter.GetMemberAccessor(target);
        return accessor.TryGetValue(
            interpreter,
            interpreter.CurrentSpan,
            target,
            member,
            out value
        );
    }

    private string HintFor(object target, string member)
    {
        var record = RecordOf(target);
        var recordMembers = record is null ? [] : MembersOf(record);
        var hint = TemplateHints.ForMember(member, MembersOf(target), recordMembers);
        if (hint.Length == 0 && target is not TemplateModel && IsOfDerivedClass(target))
            return " Templates see the members of the type that a value is declared as.";
        return hint;
    }

    /// <summary>The user's record, if the value is an event; otherwise null.</summary>
    private object? RecordOf(object target) =>
        target is TemplateModel && TryRead(target, RecordMember, out var record) ? record : null;

    private IEnumerable<string> MembersOf(object target)
    {
        var accessor = interpreter.GetMemberAccessor(target);
        return accessor.GetMembers(interpreter, interpreter.CurrentSpan, target);
    }
}
