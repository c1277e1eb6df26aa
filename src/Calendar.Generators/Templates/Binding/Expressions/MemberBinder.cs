using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared;
using Calendaring.Shared.Parsing;
using Scriban.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Expressions;

/// <summary>Binds <c>a.b</c> and <c>a?.b</c>.</summary>
internal sealed class MemberBinder(
    Binder binder,
    Cursor cursor,
    Scope scope,
    TypeSystem types,
    Reporter report
)
{
    public BoundExpression Bind(ScriptMemberExpression access)
    {
        var member = access.Member!;
        if (access.Target is ScriptVariable { Name: "$" })
            return binder.ArgumentList.BindMember(access, member.Name);
        if (
            access.Target is ScriptVariable owner
            && scope.FindLoopName(owner.Name) is LoopState loop
        )
            return BindLoopMember(member, loop);

        var target = binder.Bind(access.Target);
        return access.DotToken.TokenType == TokenType.QuestionDot
            ? ReadOrNull(member, target, member.Name)
            : ReadOrFault(member, target, member.Name, ScriptSyntax.TextOf(access.Target!));
    }

    /// <summary>Reads a member. A null target is a fault, which quotes the target's text.</summary>
    public BoundExpression ReadOrFault(
        ScriptNode node,
        BoundExpression target,
        string name,
        string targetText
    )
    {
        target = Unboxed(target);
        var present = NeedsNullTest(target.Type) ? new BoundNullCheck(target, targetText) : target;
        return Read(node, present, name);
    }

    /// <summary>Reads a member. A null target gives null.</summary>
    public BoundExpression ReadOrNull(ScriptNode node, BoundExpression target, string name)
    {
        target = Unboxed(target);
        if (target.Type is { Shape: Shape.Null, CanBeNull: true })
            return report.NotCompiled(node, $"the member '{name}' of a value that is always null");
        if (!NeedsNullTest(target.Type))
            return Read(node, target, name);

        var owner = new BoundName(cursor.NameFor(node, "owner", purpose: name), target.Type);
        var present = new BoundNotNull(owner);
        var value = Read(node, present, name);
        var type = value.Type.OrNull;

        // C# has its own '?.' for a plain member of something that C# too sees as null.
        var fitsOperator = target.Type.Shape != Shape.Markup && type.Shape == value.Type.Shape;
        if (fitsOperator && value is BoundMember plain && ReferenceEquals(plain.Target, present))
            return new BoundMember(target, plain.Name, type, IsConditional: true);

        var isNull = new BoundIsNull(owner);
        var choice = new BoundConditional(isNull, new BoundDefault(type), value.To(type), type);
        return new BoundLet(owner.Code, target, choice);
    }

    /// <summary>A total of durations is boxed until a member is read from it.</summary>
    private static BoundExpression Unboxed(BoundExpression target) =>
        target.Type.TotalOf is { } duration
            ? Runtime.Call("Totals.AsDuration", duration, target)
            : target;

    /// <summary>Null itself and boxed values have no members, so they are errors anyway.</summary>
    private static bool NeedsNullTest(TemplateType type) => type.CanBeNull && !type.IsOpen;

    private static BoundExpression Size(BoundExpression target)
    {
        var type = target.Type;
        if (type.Shape == Shape.Markup)
            return Runtime.Call("MarkupFunctions.Size", TemplateType.Integer, Bound.Page, target);
        if (type.IsText)
            return new BoundMember(target.AsString(), "Length", TemplateType.Integer);

        var hasCount =
            type.Shape is Shape.Range or Shape.Object
            || type.Symbol?.Name is "IReadOnlyList" or "List";
        return hasCount
            ? new BoundMember(target, "Count", TemplateType.Integer)
            : Runtime.Call("Operators.Count", TemplateType.Integer, target);
    }

    private BoundExpression BindLoopMember(ScriptVariable member, LoopState loop)
    {
        if (loop.Members.TryGetValue(member.Name, out var value))
            return value;

        var meant = TemplateHints.GuessMember(member.Name, loop.Members.Keys, []);
        var mistake = $"'{loop.Name}' has no member '{member.Name}'.";
        return report.UnknownName(member, mistake, (member.Name, meant));
    }

    private BoundExpression Read(ScriptNode node, BoundExpression target, string name)
    {
        var type = target.Type;
        if (type.IsUnknown)
            return Bound.Unknown;
        if (name == "value" && type.EntryValue is { } entryValue)
            return new BoundMember(target, "Value", TemplateType.Any).To(entryValue);
        if (type.FindMember(name) is { } entry)
            return new BoundIndex(target, Bound.Constant(name), TemplateType.Any).To(entry.Type);
        if (name == "size" && (type.IsList || type.IsText || type.Shape == Shape.Object))
            return Size(target);
        if (!types.MembersOf(type).TryGetValue(name, out var member))
            return ReportMissing(node, type, name);

        var categoryEnum = EventCategories.EnumBehind(type.Symbol!, member.Name, types.Compilation);
        var memberType = TypeSystem.OfMember(member) with { NamesOf = categoryEnum };
        return new BoundMember(target, member.Name, memberType);
    }

    private BoundUnknown ReportMissing(ScriptNode node, TemplateType type, string name)
    {
        if (type.Shape == Shape.Any)
        {
            return report.NotCompiled(
                node,
                $"the member '{name}' of a value that is declared as object, "
                    + "or is given values of different types"
            );
        }

        if (type.IsDictionary)
        {
            return report.UnknownName(
                node,
                $"A dictionary's keys are not known at build time. Write [\"{name}\"]."
            );
        }

        if (MissingAssembly(type.Symbol, name) is { } assembly)
        {
            return report.UnknownName(
                node,
                $"Reading '{name}' needs the assembly '{assembly}'. Add a reference to it."
            );
        }

        var meant = TemplateHints.GuessMember(name, MemberNames(type), RecordMemberNames(type));
        return report.UnknownName(node, $"{Subject(type)} has no member '{name}'.", (name, meant));
    }

    /// <summary>The assembly for lack of which a member cannot be seen; or null.</summary>
    private static string? MissingAssembly(ITypeSymbol? owner, string name)
    {
        var member = owner
            ?.ValueMembers()
            .FirstOrDefault(found => Names.ToSnakeCase(found.Name) == name);
        return member?.ValueType().MissingAssembly() ?? owner?.MissingAssembly();
    }

    /// <summary>The type as the start of a sentence.</summary>
    private static string Subject(TemplateType type)
    {
        if (type is { Shape: Shape.Host or Shape.Enum, IsList: false })
            return $"'{type.Symbol!.Name}'";

        var description = type.Description;
        return char.ToUpperInvariant(description[0]) + description.Substring(1);
    }

    private List<string> MemberNames(TemplateType type)
    {
        var known = types.MembersOf(type).Keys.ToList();
        known.AddRange(type.Members.Select(member => member.Name));
        if (type.IsList || type.IsText)
            known.Add("size");
        return known;
    }

    /// <summary>For an event, the members of its record, which are under <c>item</c>.</summary>
    private List<string> RecordMemberNames(TemplateType type) =>
        EventCategories.RecordOf(type.Symbol) is { } record
            ? [.. types.MembersOf(TypeSystem.Of(record)).Keys]
            : [];
}
