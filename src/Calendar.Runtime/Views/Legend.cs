namespace Calendaring;

/// <summary>
/// The types and statuses of the events in a view: declared ones in their order, then the rest
/// sorted.
/// </summary>
public sealed class Legend : TemplateModel
{
    internal Legend(EventCategory[] types, EventCategory[] statuses)
    {
        Types = types;
        Statuses = statuses;
    }

    /// <summary>The types, which colour events' bodies.</summary>
    public IReadOnlyList<EventCategory> Types { get; }

    /// <summary>The statuses, which colour and mark events' side strips.</summary>
    public IReadOnlyList<EventCategory> Statuses { get; }

    /// <summary>Whether there is nothing to explain.</summary>
    public bool IsEmpty => Types.Count + Statuses.Count == 0;
}
