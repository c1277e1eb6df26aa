using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Time;

namespace Calendaring.Views;

/// <summary>Collects the types and statuses in view, without making any occurrences.</summary>
internal static class LegendBuilder
{
    /// <summary>The legend of the events that touch some days.</summary>
    public static Legend Build<T>(RecordSet<T> records, DayRange days)
    {
        var settings = records.Settings;
        if (!records.Kinds.HasRole(EventRole.Type) && !records.Kinds.HasRole(EventRole.Status))
            return new Legend(types: [], statuses: []);

        var types = new HashSet<EventCategory>();
        var statuses = new HashSet<EventCategory>();
        records.Schedule.VisitInAnyOrder(days, settings.OccurrenceLimit, Collect);

        var culture = settings.Formats.Culture;
        return new Legend(
            settings.Types.Sort(types, culture),
            settings.Statuses.Sort(statuses, culture)
        );

        void Collect(in Entry entry)
        {
            var item = records.Items[entry.Position];
            var accessor = records.AccessorAt(entry.Position);
            if (records.Types.Find(accessor.GetEventType(item)) is { } type)
                types.Add(type);
            if (records.Statuses.Find(accessor.GetStatus(item)) is { } status)
                statuses.Add(status);
        }
    }
}
