using System.Collections;
using Calendaring.Templates.Output.Values;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;

namespace Calendaring.Templates.Interpreter.Members;

/// <summary>
/// Shows the program's values to Scriban, read-only. Only lists that the template made itself can
/// be changed.
/// </summary>
internal sealed class ValueAccessor(VisibleMembers members, TemplateWriter page)
    : IObjectAccessor,
        IListAccessor
{
    /// <summary>The member that every list and text has.</summary>
    public const string SizeMember = "size";

    public bool HasIndexer => false;

    public Type? IndexType => null;

    public IEnumerable<string> GetMembers(
        TemplateContext context,
        SourceSpan span,
        object target
    ) =>
        target switch
        {
            FunctionGroup group => group.Members.Keys,
            IDictionary entries => entries.Keys.OfType<string>(),
            IEnumerable or Markup => [SizeMember, .. members.NamesOf(target)],
            _ => members.NamesOf(target),
        };

    public int GetMemberCount(TemplateContext context, SourceSpan span, object target) =>
        GetMembers(context, span, target).Count();

    public bool HasMember(TemplateContext context, SourceSpan span, object target, string member) =>
        GetMembers(context, span, target).Contains(member);

    public bool TryGetValue(
        TemplateContext context,
        SourceSpan span,
        object target,
        string member,
        out object? value
    )
    {
        if (target is FunctionGroup group)
            return group.Members.TryGetValue(member, out value);

        if (member == SizeMember && target is IEnumerable or Markup)
        {
            value = target is Markup text
                ? MarkupFunctions.Size(page, text)
                : ObjectFunctions.Size(target);
            return true;
        }

        if (Operators.AsDictionary(target) is { } entries && entries.Contains(member))
        {
            value = entries[member];
            return true;
        }

        return members.TryRead(target, member, out value);
    }

    public bool TrySetValue(
        TemplateContext context,
        SourceSpan span,
        object target,
        string member,
        object? value
    ) =>
        throw page.Fault(
            $"Cannot assign to '{member}': templates only read the program's values. "
                + "Use a variable."
        );

    public bool TryGetItem(
        TemplateContext context,
        SourceSpan span,
        object target,
        object index,
        out object? value
    ) => TryGetValue(context, span, target, page.ToText(index) ?? "", out value);

    public bool TrySetItem(
        TemplateContext context,
        SourceSpan span,
        object target,
        object index,
        object? value
    ) => TrySetValue(context, span, target, page.ToText(index) ?? "", value);

    public int GetLength(TemplateContext context, SourceSpan span, object target) =>
        ((IList)target).Count;

    public object? GetValue(TemplateContext context, SourceSpan span, object target, int index) =>
        Operators.ItemAt((IList)target, index);

    public void SetValue(
        TemplateContext context,
        SourceSpan span,
        object target,
        int index,
        object? value
    )
    {
        if (target is not ScriptArray ownList)
        {
            throw page.Fault(
                "Cannot assign to an item: templates only read the program's lists. "
                    + "Make a new one with the array functions."
            );
        }

        // The list grows to reach the index.
        page.CheckList(index);
        ownList[index] = value;
    }
}
