using System.Collections;
using Calendaring.Templates.Output.Values;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter;

internal sealed partial class TemplateInterpreter
{
    /// <summary>Follows a path such as "item.tons". A null on the way gives null.</summary>
    public object? ReadPath(object? value, string path) =>
        path.Split('.')
            .Aggregate(value, (target, member) =>
                target is null ? null : Read(target, member, Page.Position)
            );

    private object? CallIfFunction(ScriptNode node, object? value, bool aliasReturnedFunction) =>
        value is IScriptCustomFunction && !aliasReturnedFunction
            ? ScriptFunctionCall.Call(this, node, value, processPipeArguments: true, null)
            : value;

    private object? ReadMember(ScriptMemberExpression access) =>
        Evaluate(access.Target!) switch
        {
            null when access.DotToken.TokenType == TokenType.QuestionDot => null,
            null => throw Page.NullFault(ScriptSyntax.TextOf(access.Target!)),
            var target => Read(
                target,
                access.Member!.Name,
                TemplateFile.PositionOf(access.Member.Span)
            ),
        };

    /// <summary>
    /// A key in brackets is data, and may be absent. The name of a member may not.
    /// </summary>
    private object? ReadIndex(ScriptIndexerExpression access)
    {
        if (Evaluate(access.Target!) is not { } target)
            return ScriptSyntax.IsConditional(access.Target)
                ? null
                : throw Page.NullFault(ScriptSyntax.TextOf(access.Target!));
        var key = Evaluate(access.Index!);
        return target switch
        {
            _ when Operators.AsDictionary(target) is { } entries => Operators.Lookup(
                Page,
                entries,
                key
            ),
            _ when Operators.IsText(key) => Read(
                target,
                Page.ToText(key)!,
                TemplateFile.PositionOf(access.Index!.Span)
            ),
            Markup markup => Operators.ItemAt(markup.Text, Number.Unbox(key).ToInt32()),
            IEnumerable items => Operators.ItemAt(items, Number.Unbox(key).ToInt32()),
            _ => throw Page.Fault($"Cannot take an item from {ValueText.KindOf(target)}."),
        };
    }

    private object? Read(object target, string member, TemplatePosition position)
    {
        var members = GetMemberAccessor(target);
        if (members.TryGetValue(this, CurrentSpan, target, member, out var value))
            return value;
        if (member == "size" && target is IEnumerable items)
            return Operators.Count(items);

        var (kind, type) = (ValueText.KindOf(target), ValueText.TypeName(target.GetType()));
        var owner =
            target is FunctionGroup group ? $"'{group.Name}'"
            : kind == TemplateHints.WithArticle(type) ? $"'{type}'"
            : char.ToUpperInvariant(kind[0]) + kind[1..];
        var record =
            target is TemplateModel
            && members.TryGetValue(this, CurrentSpan, target, "item", out var item)
                ? item
                : null;
        var hint = TemplateHints.ForMember(
            member,
            members.GetMembers(this, CurrentSpan, target),
            record is null ? [] : GetMemberAccessor(record).GetMembers(this, CurrentSpan, record)
        );
        if (
            hint.Length == 0
            && target is not TemplateModel
            && target.GetType().BaseType is { } parent
            && parent.BaseType is not null
            && !target.GetType().IsValueType
        )
            hint = " Templates see the members of the type that a value is declared as.";
        throw new CalendarTemplateException(position, $"{owner} has no member '{member}'.{hint}");
    }
}
