using Calendaring.Events;

namespace Calendaring.Bridges.Templates;

/// <summary>
/// The members of a view's records that a loaded template can read without reflection, because the
/// records' accessor describes them.
/// </summary>
internal sealed class RecordMembers
{
    private readonly MemberCatalog catalog = new();

    public RecordMembers(CalendarView view) => view.DescribeMembers(catalog);

    /// <summary>
    /// An object to cache by. Views that have the same one have the same members.
    /// </summary>
    public static object CacheKeyOf(CalendarView view) => view.MembersKey;

    /// <summary>The record of an event; null for any other value.</summary>
    public static object? RecordOf(object value) => (value as IHasRecord)?.Record;

    /// <inheritdoc cref="Occurrence{T}.NumericId"/>
    public static long? NumericIdOf<T>(Occurrence<T> occurrence) => occurrence.NumericId;

    /// <summary>
    /// A getter for each member of a type, by its name in templates; null if the accessor describes
    /// none.
    /// </summary>
    public Dictionary<string, Func<object, object?>>? GettersOf(Type type) => catalog.Find(type);
}
