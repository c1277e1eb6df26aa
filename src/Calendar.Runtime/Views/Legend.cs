namespace Calendaring;

/// <summary>
/// The types and statuses of the events in a view: declared ones in their order, then the rest
/// sorted.
/// </summary>
public sealed class Legend : TemplateModel
{
    internal Legend(EventCategory[] types, EventCategory[] statuses) =>
        (Types, Statuses) = (types, statuses);

    /// <summary>The types, which colour events' bodies.</summary>
    public IReadOnlyList<EventCategory> Types { get; }

    /// <summary>The statuses, which colour and mark events' side strips.</summary>
    public IReadOnlyList<EventCategory> Statuses { get; }

    /// <summary>Whether there is nothing to explain.</summary>
    public bool IsEmpty => Types.Count + Statuses.Count == 0;
}

public sealed partial class EventCalendar<T>
{
    internal Legend LegendOf(DayRange days)
    {
        if (!Accessor.HasRole(EventRole.Type) && !Accessor.HasRole(EventRole.Status))
            return new([], []);
        HashSet<EventCategory> types = [],
            statuses = [];
        Schedule.VisitInAnyOrder(days, Settings.OccurrenceLimit, (in entry) =>
        {
            if (Settings.Types.Find(Accessor.GetEventType(items[entry.Position])) is { } type)
                types.Add(type);
            if (Settings.Statuses.Find(Accessor.GetStatus(items[entry.Position])) is { } status)
                statuses.Add(status);
        });
        return new(
            Settings.Types.Sort(types, Settings.Formats.Culture),
            Settings.Statuses.Sort(statuses, Settings.Formats.Culture)
        );
    }
}
