using System.ComponentModel.DataAnnotations.Schema;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Calendaring.Events.Access;

/// <summary>
/// Spots the members that are plainly no columns. That saves asking EF Core, which says no only by
/// throwing. Unlike the generator, reflection sees another assembly's private setters.
/// </summary>
internal sealed class ComputedMembers : ExpressionVisitor
{
    private bool hasFound;

    public static bool AreIn(Expression expression)
    {
        var finder = new ComputedMembers();
        finder.Visit(expression);
        return finder.hasFound;
    }

    protected override Expression VisitMember(MemberExpression node)
    {
        hasFound |=
            node.Expression is { } owner && !IsNullable(owner.Type) && IsComputed(node.Member);
        return base.VisitMember(node);
    }

    private static bool IsNullable(Type type) => Nullable.GetUnderlyingType(type) is not null;

    private static bool IsComputed(MemberInfo member)
    {
        if (member.IsDefined(typeof(NotMappedAttribute)))
            return true;

        return member is PropertyInfo { SetMethod: null, GetMethod: { IsAbstract: false } getter }
            && !getter.IsDefined(typeof(CompilerGeneratedAttribute));
    }
}
