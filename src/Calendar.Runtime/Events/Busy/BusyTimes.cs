using System.Runtime.InteropServices;
using Calendaring.Availability;
using Calendaring.Events.Index;
using Calendaring.Time;

namespace Calendaring.Events.Busy;

/// <summary>The busy occurrences that take up time on some days, by slot.</summary>
internal sealed class BusyTimes<T>
{
    private readonly RecordSet<T> records;
    private readonly long gapTicks;
    private readonly Dictionary<string, List<Entry>> bySlot = [];

    /// <param name="records">The calendar.</param>
    /// <param name="days">The days. The gap of a record on another day may reach them.</param>
    /// <param name="isIgnored">Asked of a record's position; null to ignore none.</param>
    public BusyTimes(RecordSet<T> records, DayRange days, Func<int, bool>? isIgnored = null)
    {
        this.records = records;
        var rules = records.Settings.Availability;
        gapTicks = rules.GapTicks;

        var reach = days.WidenedBy(
            DayRange.ReachOf(rules.GapMinutes) + records.Settings.DaysFromHome
        );
        records.Schedule.VisitInAnyOrder(reach, records.Settings.OccurrenceLimit, Add);

        void Add(in Entry entry)
        {
            var item = records.Items[entry.Position];
            var accessor = records.AccessorAt(entry.Position);
            if (!accessor.IsBusy(item) || isIgnored?.Invoke(entry.Position) == true)
                return;

            var slot = accessor.GetSlot(item) ?? "";
            ref var entries = ref CollectionsMarshal.GetValueRefOrAddDefault(bySlot, slot, out _);
            entries ??= [];
            entries.Add(entry);
        }
    }

    /// <summary>The time that each occurrence in a slot takes up, with its gaps.</summary>
    public IEnumerable<Stretch> In(string slot) => EntriesIn(slot).Select(TakenBy);

    /// <summary>The occurrences in a slot that take up some of these moments.</summary>
    public IEnumerable<Occurrence<T>> During(string slot, Stretches moments) =>
        EntriesIn(slot)
            .Where(entry => moments.Overlapping(TakenBy(entry)).Any())
            .Select(entry => new Occurrence<T>(records, records.Items[entry.Position], entry));

    private List<Entry> EntriesIn(string slot) => bySlot.GetValueOrDefault(slot) ?? [];

    private Stretch TakenBy(Entry entry) =>
        BusyTime.Of(entry, records.Settings).WidenedBy(gapTicks);
}
