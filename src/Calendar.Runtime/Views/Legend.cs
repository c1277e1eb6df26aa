using Calendaring.Events;
using Calendaring.Time;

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

    /// <summary>The legend of the events that touch some days.</summary>
    internal static Legend Of<T>(RecordSet<T> records, DayRange days)
    {
        var accessor = records.Accessor;
        var settings = records.Settings;
        if (!accessor.HasRole(EventRole.Type) && !accessor.HasRole(EventRole.Status))
            return new([], []);
        HashSet<EventCategory> types = [],
            statuses = [];
        records.Schedule.VisitInAnyOrder(days, settings.OccurrenceLimit, (in entry) =>
        {
            if (
                settings.Types.Find(accessor.GetEventType(records.Items[entry.Position])) is
                { } type
            )
                types.Add(type);
            if (
                settings.Statuses.Find(accessor.GetStatus(records.Items[entry.Position])) is
                { } status
            )
                statuses.Add(status);
        });
        return new(
            settings.Types.Sort(types, settings.Formats.Culture),
            settings.Statuses.Sort(statuses, settings.Formats.Culture)
        );
    }
}
