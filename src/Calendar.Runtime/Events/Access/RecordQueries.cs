using System.ComponentModel;
using System.Linq.Expressions;
using Calendaring.Events.Access;

namespace Calendaring.CompilerServices;

/// <summary>
/// What the generated <c>Touching</c> calls for tests that not every database can run.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RecordQueries
{
    /// <summary>
    /// Filters by a condition that has calls to this class's other methods. Each counts as true if
    /// the query's provider is not known to run it. Nothing is sent to the database.
    /// </summary>
    public static IQueryable<TRecord> Where<TRecord>(
        IQueryable<TRecord> items,
        Expression<Func<TRecord, bool>> filter
    )
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(filter);

        if (items.Provider is EnumerableQuery)
            return items.Where(filter);

        var fitted = new FilterFitter<TRecord>(items, filter.Parameters[0]).Visit(filter.Body);
        return items.Where(filter.Update(fitted, filter.Parameters));
    }

    /// <summary>Marks a test of a member that may have no column, and gives its result.</summary>
    public static bool IfStored(bool test) => test;

    /// <summary>
    /// Whether it is more than a day; null is not. A database may say so of less.
    /// </summary>
    public static bool MayExceedDay(TimeSpan? length) => length > TimeSpan.FromDays(1);

    /// <inheritdoc cref="MayExceedDay(TimeSpan?)"/>
    public static bool MayExceedDay(Duration? length) => length > Duration.FromDays(1);
}
