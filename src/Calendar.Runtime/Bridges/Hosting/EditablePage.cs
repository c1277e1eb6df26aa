using Calendaring.Events;
using Calendaring.Time;
using NodaTime.TimeZones;

namespace Calendaring.Bridges.Hosting;

/// <summary>
/// What the script needs, beside a page's markup, to show exactly what an edit would save. Markup
/// has only the visible pieces of an event, and no zone.
/// </summary>
internal sealed class EditablePage
{
    private EditablePage() { }

    /// <summary>
    /// The zone's offsets wherever a drag could bring a start or an end, in order.
    /// </summary>
    public IReadOnlyList<ZoneInterval> Offsets { get; private set; } = [];

    /// <summary>The label of each slot whose name is not that, and of no slot.</summary>
    public Dictionary<string, string> SlotLabels { get; } = [];

    /// <summary>
    /// By the name of each kind of record, which is empty unless they were merged.
    /// </summary>
    public Dictionary<string, EditAbilities> Kinds { get; } = [];

    /// <summary>Null in a calendar with no hours or closures.</summary>
    public ClosedWarnings? Closed { get; private init; }

    /// <summary>What there is to say of each record is not kept, but handed on.</summary>
    public static EditablePage Of<T>(
        RecordSet<T> records,
        DayRange days,
        Func<T, bool> canEdit,
        IEditableRecords editable
    )
    {
        var page = new EditablePage
        {
            Closed = records.Settings.Availability.MayClose ? new() : null,
        };
        foreach (var kind in records.Kinds.All)
            page.Kinds[kind.Name ?? ""] = EditAbilities.Of(kind.Accessor);

        var events = new EditableEvents<T>(page, records, days, canEdit, editable);
        records.Schedule.VisitInAnyOrder(days, records.Settings.OccurrenceLimit, events.Add);
        page.Offsets = OffsetsAround(records.Zone, events.EdgeDays, reach: days.Count + 1);
        page.AddSlotLabels(records);
        page.Closed?.AddTimes(records, days);
        return page;
    }

    private static ZoneInterval[] OffsetsAround(DateTimeZone zone, HashSet<int> days, int reach)
    {
        var intervals = days.Order()
            .SelectMany(day =>
                zone.GetZoneIntervals(StartOf(day - reach), StartOf(day + reach + 1))
            );
        return [.. intervals.Distinct()];

        static Instant StartOf(int day) =>
            Instant.FromUnixTimeTicks(Epoch.Clamp(Epoch.Midnight(day)));
    }

    private void AddSlotLabels<T>(RecordSet<T> records)
    {
        SlotLabels[""] = records.Settings.Text.NoSlot;
        if (!records.Kinds.HasRole(EventRole.Slot) && records.Settings.Slots.Declared.Count == 0)
            return;

        var used = records.Schedule.SlotNames.Select(records.Slots.Find).OfType<EventCategory>();
        foreach (var slot in records.Slots.Declared.Concat(used))
        {
            if (slot.Label != slot.Name)
                SlotLabels[slot.Name] = slot.Label;
        }
    }
}
