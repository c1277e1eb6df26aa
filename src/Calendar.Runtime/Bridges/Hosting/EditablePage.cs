using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Events.Kinds;
using Calendaring.Time;
using NodaTime.TimeZones;

namespace Calendaring.Bridges.Hosting;

/// <summary>
/// What the script needs, beside a page's markup, to show exactly what an edit would save. Markup
/// has only the visible pieces of an event, and no zone.
/// </summary>
internal sealed class EditablePage
{
    /// <summary>A kept calendar may have far more records than a page shows.</summary>
    private const int MaxExpectedRecords = 2_048;

    /// <summary>The abilities of the last record's kind, which is mostly the next one's too.</summary>
    private (object Kind, EditAbilities Abilities) latest;

    private EditablePage(int loaded) => Records = new(Math.Min(loaded, MaxExpectedRecords));

    public List<EditableRecord> Records { get; }

    /// <summary>
    /// The length of each occurrence that differs from its record's, by id, "@" and start.
    /// </summary>
    public Dictionary<string, long?> OtherLengths { get; } = [];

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

    public static EditablePage Of<T>(RecordSet<T> records, DayRange days, Func<T, bool> canEdit)
    {
        var page = new EditablePage(records.Items.Length)
        {
            Closed = records.Settings.Availability.MayClose ? new() : null,
        };
        foreach (var kind in records.Kinds.All)
            page.Kinds[kind.Name ?? ""] = EditAbilities.Of(kind.Accessor);

        var edgeDays = page.AddEvents(records, days, canEdit);
        page.Offsets = OffsetsAround(records.Zone, edgeDays, reach: days.Count + 1);
        page.AddSlotLabels(records);
        page.Closed?.AddTimes(records, days);
        return page;
    }

    private static long? LengthOf(in Entry entry)
    {
        if (entry.IsOpenEnded)
            return null;
        if (entry.IsAllDay)
            return (long)entry.Days.Count * NodaConstants.MinutesPerDay;
        return MinuteOf(entry.UtcEnd) - MinuteOf(entry.UtcStart);

        static long MinuteOf(long ticks) => (ticks - Epoch.MinTicks) / TimeSpan.TicksPerMinute;
    }

    private static string StartText(in Entry entry) =>
        entry.IsAllDay
            ? EventTime.OfDay(entry.Days.First).ToString()
            : new EventTime(TimeForm.Offset, entry.WallStart, entry.StartOffsetSeconds).ToString();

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

    /// <returns>
    /// The page's first and last days, and those outside it where events start or end.
    /// </returns>
    private HashSet<int> AddEvents<T>(RecordSet<T> records, DayRange days, Func<T, bool> canEdit)
    {
        HashSet<int> edgeDays = [days.First, days.Last];
        var seriesByPosition = new Dictionary<int, EditableRecord?>();
        records.Schedule.VisitInAnyOrder(days, records.Settings.OccurrenceLimit, AddEntry);
        return edgeDays;

        EditableRecord? SeriesOf(in Entry entry)
        {
            if (!seriesByPosition.TryGetValue(entry.Position, out var series))
            {
                series = AddRecord(records, entry, canEdit);
                seriesByPosition[entry.Position] = series;
            }
            return series;
        }

        void AddEntry(in Entry entry)
        {
            var found = entry.IsRepeating ? SeriesOf(entry) : AddRecord(records, entry, canEdit);
            if (found is not { } record)
                return;

            Closed?.AddEvent(records, entry, record.Id);
            if (entry.IsRepeating && LengthOf(entry) != record.Length)
                OtherLengths[$"{record.Id}@{StartText(entry)}"] = LengthOf(entry);
            if (entry.Days.First < days.First)
                edgeDays.Add(entry.Days.First);
            if (entry.Days.Last > days.Last && !entry.IsOpenEnded)
                edgeDays.Add(entry.Days.Last);
        }
    }

    /// <returns>Null if the record cannot be edited.</returns>
    private EditableRecord? AddRecord<T>(
        RecordSet<T> records,
        in Entry entry,
        Func<T, bool> canEdit
    )
    {
        var item = records.Items[entry.Position];
        var kind = records.Kinds.At(entry.Position);
        if (kind.Accessor.GetId(item) is not { } id || !canEdit(item))
            return null;

        var version = RecordVersions.Of(kind.Accessor, item, entry.IsRepeating);
        var record = new EditableRecord(id, version, LengthOf(entry));
        Records.Add(record);
        AbilitiesOf(kind).NoteEndOf(item, kind.Accessor);
        return record;
    }

    private EditAbilities AbilitiesOf<T>(RecordKind<T> kind)
    {
        if (!ReferenceEquals(latest.Kind, kind))
            latest = (kind, Kinds[kind.Name ?? ""]);
        return latest.Abilities;
    }

    private void AddSlotLabels<T>(RecordSet<T> records)
    {
        SlotLabels[""] = records.Settings.Text.NoSlot;
        if (!records.Kinds.HasRole(EventRole.Slot) && records.Slots.Declared.Count == 0)
            return;

        var used = records.Schedule.SlotNames.Select(records.Slots.Find).OfType<EventCategory>();
        foreach (var slot in records.Slots.Declared.Concat(used))
        {
            if (slot.Label != slot.Name)
                SlotLabels[slot.Name] = slot.Label;
        }
    }
}
