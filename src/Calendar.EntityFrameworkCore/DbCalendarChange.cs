namespace Calendaring;

/// <summary>A change that has passed the calendar's checks, and is about to be saved.</summary>
/// <typeparam name="TContext">The database.</typeparam>
/// <typeparam name="T">The record.</typeparam>
public sealed class DbCalendarChange<TContext, T> : CalendarContext
    where TContext : DbContext
    where T : class
{
    internal DbCalendarChange(HttpContext http, DbChangeKind kind, T item, IReadOnlyList<T> added)
        : base(http)
    {
        Kind = kind;
        Item = item;
        Added = added;
    }

    /// <summary>The request's context. What you add to it is saved in the same transaction.</summary>
    public TContext Db => Service<TContext>();

    /// <summary>What happens to <see cref="Item"/>.</summary>
    public DbChangeKind Kind { get; }

    /// <summary>
    /// The tracked record, with its new values. <c>Db.Entry(Item)</c> has the old ones.
    /// </summary>
    public T Item { get; }

    /// <summary>The tracked records that are split off a series; empty for any other change.</summary>
    public IReadOnlyList<T> Added { get; }

    internal EditResult? Refusal { get; private set; }

    /// <summary>Stores nothing, for a reason that the person will read.</summary>
    public void Refuse(string reason) => Refusal = EditResult.Refused(reason);
}
