namespace Calendaring.Events.Kinds;

/// <summary>Reads one kind of a merged calendar's records, whatever its type.</summary>
/// <param name="name">What the kind is called. Each id starts with it.</param>
internal abstract class KindAccessor(string name) : EventAccessor<object>
{
    /// <summary>Stands between a kind's name and a record's own id.</summary>
    public const char IdSeparator = ':';

    public string Name => name;

    /// <summary>Whether a record is of this kind's type.</summary>
    public abstract bool Takes(object? item);

    /// <summary>The same kind, as part of another calendar.</summary>
    /// <param name="newName">Its name there.</param>
    /// <param name="unit">That calendar's unit.</param>
    public abstract KindAccessor In(string newName, string? unit);
}
