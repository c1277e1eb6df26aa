namespace Calendaring.Events.Kinds;

/// <summary>A calendar's kinds of record, whose records follow one another in this order.</summary>
/// <param name="all">At least one.</param>
internal sealed class RecordKinds<T>(params RecordKind<T>[] all)
{
    public IReadOnlyList<RecordKind<T>> All => all;

    /// <summary>The same object for all calendars whose records have the same members.</summary>
    public object MembersKey => all is [var only] ? only.Accessor : this;

    /// <summary>Those that a record of any kind may have.</summary>
    public ShownRoles ShownRoles { get; } =
        all.Aggregate(ShownRoles.None, (roles, kind) => roles | kind.Accessor.ShownRoles);

    /// <summary>The kind of the record at a position. A single kind has every position.</summary>
    public RecordKind<T> At(int position) => all[IndexAt(position)];

    /// <summary>Where that kind is in <see cref="All"/>.</summary>
    public int IndexAt(int position)
    {
        var last = all.Length - 1;
        for (var index = 0; index < last; index++)
        {
            position -= all[index].Count;
            if (position < 0)
                return index;
        }
        return last;
    }

    /// <summary>The kind of a record, which need not be one of the calendar's own.</summary>
    /// <param name="item">The record.</param>
    /// <param name="items">The calendar's records, to choose between kinds of one type.</param>
    /// <exception cref="ArgumentException">No kind is of its type.</exception>
    public RecordKind<T> Of(T item, T[] items)
    {
        var fitting = Array.FindAll(all, kind => kind.Takes(item));
        if (fitting is [var only])
            return only;
        if (fitting is [])
            throw NoKindFor(item);

        var position = Array.FindIndex(items, other => ReferenceEquals(other, item));
        if (position < 0)
            position = Array.IndexOf(items, item);
        return position < 0 ? fitting[0] : At(position);
    }

    /// <summary>Whether any record may have a value for the role.</summary>
    public bool HasRole(EventRole role)
    {
        foreach (var kind in all)
        {
            if (kind.Accessor.HasRole(role))
                return true;
        }
        return false;
    }

    public void DescribeMembers(MemberCatalog catalog)
    {
        foreach (var kind in all)
            kind.Accessor.DescribeMembers(catalog);
    }

    public RecordKinds<T> SkippingBadRecords(Action<T, CalendarDataException> report) =>
        new(Array.ConvertAll(all, kind => kind with { OnBadRecord = report }));

    private ArgumentException NoKindFor(T item)
    {
        var names = string.Join(", ", all.Select(kind => kind.Name));
        var message = $"A {item!.GetType().Name} is none of this calendar's kinds: {names}.";
        return new ArgumentException(message, nameof(item));
    }
}
