using System.Linq.Expressions;
using Calendaring.CompilerServices;

namespace Calendaring.Events.Access;

/// <summary>
/// Replaces the marks of <see cref="RecordQueries"/> in a filter by tests that the query's database
/// can run. Where there is none the test becomes true, so that more records are kept, never fewer.
/// </summary>
/// <param name="items">The query.</param>
/// <param name="item">The filter's parameter.</param>
internal sealed class FilterFitter<TRecord>(IQueryable<TRecord> items, ParameterExpression item)
    : ExpressionVisitor
{
    protected override Expression VisitMethodCall(MethodCallExpression node)
    {
        if (node.Method.DeclaringType != typeof(RecordQueries))
            return base.VisitMethodCall(node);

        return TestFor(node) ?? Expression.Constant(true);
    }

    private Expression? TestFor(MethodCallExpression mark)
    {
        var argument = mark.Arguments[0];
        if (!EfCommands.Serves(items) || ComputedMembers.AreIn(argument))
            return null;
        if (mark.Method.Name == nameof(RecordQueries.MayExceedDay))
            return LongEvents.Test(items, item, argument);

        var filter = Expression.Lambda<Func<TRecord, bool>>(argument, item);
        using var command = EfCommands.For(items.Where(filter));
        return command is null ? null : argument;
    }
}
