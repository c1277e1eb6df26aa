namespace Calendaring.Events.Kinds;

/// <summary>
/// A run of a calendar's records that one accessor reads. Only a merged calendar has several.
/// </summary>
/// <param name="Accessor">How to read them.</param>
/// <param name="Count">How many there are.</param>
internal sealed record RecordKind<T>(EventAccessor<T> Accessor, int Count)
{
    /// <summary>Is told of each bad record, which is left out; null to throw.</summary>
    public Action<T, CalendarDataException>? OnBadRecord { get; init; }

    /// <summary>
    /// What tells it from the calendar's other kinds; null if nothing was merged.
    /// </summary>
    public string? Name => (Accessor as KindAccessor)?.Name;

    /// <summary>Whether a record is of the type that the accessor reads.</summary>
    public bool Takes(T item) => Accessor is not KindAccessor merged || merged.Takes(item);
}
