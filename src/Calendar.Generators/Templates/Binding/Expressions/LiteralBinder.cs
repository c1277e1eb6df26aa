using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Expressions;

/// <summary>Binds constants, and lists and objects that are written out.</summary>
internal sealed class LiteralBinder(Binder binder, TypeSystem types, Reporter report)
{
    public BoundExpression BindScalar(ScriptLiteral literal) =>
        literal.Value switch
        {
            null => Bound.Null,
            bool flag => Bound.Constant(flag),
            string text => Bound.Constant(text),
            int or long => new BoundConstant(literal.Value, TemplateType.Integer),
            uint value => new BoundConstant((long)value, TemplateType.Integer),
            double value when !double.IsInfinity(value) => Fraction("Number.OfDouble", value),
            float value when !float.IsInfinity(value) => Fraction("Number.OfSingle", value),
            decimal value => Fraction("Number.OfDecimal", value),
            _ => report.NotCompiled(
                literal,
                $"a number as large as {ScriptSyntax.TextOf(literal)}"
            ),
        };

    public BoundList BindList(ScriptArrayInitializerExpression literal)
    {
        var items = literal.Values.Select(binder.Bind).ToList();
        var element = UnifyAll(items.Select(item => item.Type));
        return new BoundList(items.ConvertAll(item => item.Boxed()), TemplateType.ListOf(element));
    }

    public BoundObject BindObject(ScriptObjectInitializerExpression literal)
    {
        var members = literal.Members.Select(BindMember).ToList();

        // Of two members with one name, the last wins.
        var memberTypes = members
            .GroupBy(member => member.Name)
            .Select(sameName => new ObjectMember(sameName.Key, sameName.Last().Value.Type.Unboxed))
            .ToList();
        var element = UnifyAll(memberTypes.Select(member => member.Type));

        var boxed = members.ConvertAll(member => member with { Value = member.Value.Boxed() });
        return new BoundObject(boxed, TemplateType.ObjectOf(memberTypes, element));
    }

    private static BoundExpression Fraction(string factory, object value) =>
        Runtime.Call(factory, TemplateType.Number, new BoundConstant(value, TemplateType.Any));

    private BoundEntry BindMember(ScriptObjectMember member) =>
        new(ScriptSyntax.NameOf(member), binder.Bind(member.Value));

    private TemplateType UnifyAll(IEnumerable<TemplateType> all) =>
        all.DefaultIfEmpty(TemplateType.Nothing).Aggregate(types.Unify);
}
