using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Records.Parsing;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Parsing;
using Scriban.Syntax;
using static Calendaring.Generators.Templates.Binding.Conversions;

namespace Calendaring.Generators.Templates.Binding;

internal sealed partial class Binder
{
    private BoundExpression BindMember(ScriptMemberExpression access)
    {
        var name = access.Member!.Name;
        if (access.Target is ScriptVariable { Name: "$" })
            return Find(frame, "$" + name) is { } argument && flow.Has(argument)
                ? new BoundName(argument.Name, argument.Type)
                : Report(Rules.UnknownName, access, $"No argument '{name}' was passed.");
        if (
            access.Target is ScriptVariable owner
            && FindLoopName(owner.Name) is { Members: { } members }
        )
            return members.TryGetValue(name, out var value)
                ? value
                : NoMember(access.Member, $"'{owner.Name}'", name, members.Keys);
        return ReadMember(
            access.Member,
            Bind(access.Target),
            name,
            access.DotToken.TokenType == TokenType.QuestionDot
                ? null
                : ScriptSyntax.TextOf(access.Target!)
        );
    }

    /// <param name="node">Where to report a problem.</param>
    /// <param name="target">What has the member.</param>
    /// <param name="name">Its name in templates.</param>
    /// <param name="targetText">
    /// How a fault quotes a null target; null if a null target gives null.
    /// </param>
    private BoundExpression ReadMember(
        ScriptNode node,
        BoundExpression target,
        string name,
        string? targetText
    )
    {
        if (target.Type.Shape == Shape.Unknown)
            return Unknown;
        if (!target.Type.CanBeNull || target.Type.Shape is Shape.Null or Shape.Any)
            return ReadMember(node, target, name);
        if (targetText is not null)
            return ReadMember(node, new BoundNullCheck(target, targetText), name);

        var kept = new BoundName(names.For($"{KeyOf(node)}?{name}", "owner"), target.Type);
        var present = new BoundNullCheck(kept, "");
        var value = ReadMember(node, present, name);
        var type = value.Type.OrNull;
        return
            value is BoundMember direct
            && ReferenceEquals(direct.Target, present)
            && target.Type.Shape != Shape.Markup
            && type.Shape == value.Type.Shape
            ? new BoundMember(target, direct.Name, type, IsConditional: true)
            : new BoundLet(
                kept.Code,
                target,
                new BoundConditional(
                    new BoundIsNull(kept),
                    new BoundName($"default({type.Code})", type),
                    value.To(type),
                    type
                )
            );
    }

    private BoundExpression ReadMember(ScriptNode node, BoundExpression target, string name)
    {
        var type = target.Type;
        if (type.Members.FirstOrDefault(member => member.Name == name).Type is { } memberType)
            return new BoundIndex(target, Constant(name), TemplateType.Any).To(memberType);
        if (name == "size" && (type.IsList || type.IsText || type.Shape == Shape.Object))
            return Size(target);
        if (types.MembersOf(type).TryGetValue(name, out var member))
            return new BoundMember(
                target,
                member.Name,
                TypeSystem.OfMember(member) with
                {
                    NamesOf = CategoryEnum(type.Symbol!, member.Name),
                }
            );

        if (type.Shape == Shape.Any)
            return NotCompiled(
                node,
                $"the member '{name}' of a value that is declared as object, or is given values of different types"
            );
        if (type.Entries is not null)
            return Report(
                Rules.UnknownName,
                node,
                $"A dictionary's keys are not known at build time. Write [\"{name}\"]."
            );
        var owner = type is { Shape: Shape.Host or Shape.Enum, IsList: false }
            ? $"'{type.Symbol!.Name}'"
            : char.ToUpperInvariant(type.Description[0]) + type.Description.Substring(1);
        var ofRecord =
            type.Symbol is INamedTypeSymbol { TypeArguments: [var record] }
            && type.Symbol.IsOurs("Occurrence")
                ? types.MembersOf(TypeSystem.Of(record)).Keys
                : null;
        return NoMember(
            node,
            owner,
            name,
            [
                .. types.MembersOf(type).Keys,
                .. type.Members.Select(known => known.Name),
                .. Enumerable.Repeat("size", type.IsList || type.IsText ? 1 : 0),
            ],
            ofRecord
        );
    }

    private BoundUnknown NoMember(
        ScriptNode node,
        string owner,
        string name,
        IEnumerable<string> known,
        IEnumerable<string>? ofRecord = null
    ) =>
        Report(
            Rules.UnknownName,
            node,
            $"{owner} has no member '{name}'.{TemplateHints.ForMember(name, known, ofRecord ?? [])}"
        );

    private static BoundExpression Size(BoundExpression target) =>
        target.Type switch
        {
            { IsText: true } => new BoundMember(target.AsString(), "Length", TemplateType.Integer),
            { Shape: Shape.Range or Shape.Object } or { Symbol.Name: "IReadOnlyList" or "List" } =>
                new BoundMember(target, "Count", TemplateType.Integer),
            _ => Service("Operators.Count", TemplateType.Integer, target),
        };

    /// <summary>
    /// The enum behind <c>event.status</c>, <c>type</c> or <c>slot</c>, so that a name compared
    /// with it can be checked.
    /// </summary>
    private static ITypeSymbol? CategoryEnum(ITypeSymbol owner, string member) =>
        member is "Status" or "Type" or "Slot"
        && owner.IsOurs("Occurrence")
        && owner is INamedTypeSymbol { TypeArguments: [INamedTypeSymbol record] }
        && record.OurAttribute("CalendarEventAttribute") is { } marker
        && RoleFinder
            .Find(record, marker)
            .Find(claim => claim.Role.ToString() == member)
            ?.Member?.ValueType()
            .WithoutNullable()
            is { TypeKind: TypeKind.Enum } values
            ? values
            : null;

    private BoundExpression BindIndexer(ScriptIndexerExpression access)
    {
        if (
            access is
            { Target: ScriptVariable { Name: "$" }, Index: ScriptLiteral { Value: int position } }
        )
            return frame.Arguments.ElementAtOrDefault(position)
                ?? new BoundConstant(null, TemplateType.Null);

        var (target, key) = (Bind(access.Target), Bind(access.Index));
        var (type, targetText) = (
            target.Type,
            ScriptSyntax.IsConditional(access.Target) ? null : ScriptSyntax.TextOf(access.Target!)
        );
        if (type.Shape == Shape.Unknown || key.Type.Shape == Shape.Unknown)
            return Unknown;
        if (type.Symbol?.Name == "ILookup")
            return NotCompiled(access, "a lookup's keys (loop over it, or make it a dictionary)");
        if (
            key is BoundConstant { Value: string name }
            && type.Entries is null
            && (type.Shape != Shape.Object || type.Members.Any(member => member.Name == name))
        )
            return ReadMember(access.Index!, target, name, targetText);

        if (type.CanBeNull && targetText is not null)
            target = new BoundNullCheck(target, targetText);
        if (type.Shape == Shape.Object || type.Entries is not null)
        {
            var values = type.Entries is var (_, value) ? TypeSystem.Of(value) : type.Element!;
            return Service(
                    "Operators.Lookup",
                    TemplateType.Any,
                    Page,
                    target.AsDictionary(),
                    key.Boxed()
                )
                .To(values.Unboxed.OrNull);
        }
        if (!(type.IsList || type.IsText) || key.Type.IsText || key.Type.Shape == Shape.Any)
            return
                type.IsList
                || type.Shape is Shape.Host or Shape.Any && !key.Type.IsNumeric
                || type.Shape == Shape.Any
                ? NotCompiled(access, "a member or an item whose type is known only at run time")
                : Report(Rules.WrongValue, access, $"Cannot take an item from {type.Description}.");
        var item = Service(
            "Operators.ItemAt",
            TemplateType.Any,
            type.IsText ? target.AsString() : target,
            Numeric(access.Index!, key).AsInt32()
        );
        return item.To((type.IsText ? TemplateType.String : type.Element!).Unboxed.OrNull);
    }
}
