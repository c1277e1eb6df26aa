using System.ComponentModel;
using System.Linq.Expressions;
using Calendaring.Events.Access;

namespace Calendaring.CompilerServices;

/// <summary>What generated code calls to let a derived type's roles count for its base.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DerivedRecords
{
    /// <summary>
    /// An accessor that hands each <typeparamref name="TDerived"/> to its own, and any other record
    /// to the rest. If no such record can be a <typeparamref name="T"/>, that is the rest itself.
    /// </summary>
    public static EventAccessor<T> Include<T, TDerived>(
        EventAccessor<T> rest,
        EventAccessor<TDerived> own
    )
    {
        ArgumentNullException.ThrowIfNull(rest);
        ArgumentNullException.ThrowIfNull(own);
        return Derives<T, TDerived>() ? new DerivedAccessor<T, TDerived>(rest, own) : rest;
    }

    /// <summary>
    /// One filter that keeps what was kept, and each <typeparamref name="TDerived"/> that its own
    /// filter keeps. The records stay in their order.
    /// </summary>
    /// <param name="items">All records.</param>
    /// <param name="kept">Those records, after one call of Where.</param>
    /// <param name="filter">Filters the derived records likewise.</param>
    public static IQueryable<T> Include<T, TDerived>(
        IQueryable<T> items,
        IQueryable<T> kept,
        Func<IQueryable<TDerived>, IQueryable<TDerived>> filter
    )
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(kept);
        ArgumentNullException.ThrowIfNull(filter);
        if (!Derives<T, TDerived>())
            return kept;

        var item = Expression.Parameter(typeof(T), "item");
        var wasKept = ConditionOf(kept).AppliedTo(item);

        var asDerived = Expression.Convert(item, typeof(TDerived));
        var isKeptAsDerived = Expression.AndAlso(
            Expression.TypeIs(item, typeof(TDerived)),
            ConditionOf(filter(items.OfType<TDerived>())).AppliedTo(asDerived)
        );

        var either = Expression.OrElse(wasKept, isKeptAsDerived);
        return items.Where(Expression.Lambda<Func<T, bool>>(either, item));
    }

    private static LambdaExpression ConditionOf(IQueryable query) =>
        query.Expression
            is MethodCallExpression
            {
                Method.Name: nameof(Queryable.Where),
                Arguments: [_, UnaryExpression { Operand: LambdaExpression condition }]
            }
            ? condition
            : throw new ArgumentException("The query does not end with Where.", nameof(query));

    /// <summary>A type derives from only one of the forms of a generic base.</summary>
    private static bool Derives<T, TDerived>() => typeof(T).IsAssignableFrom(typeof(TDerived));
}
