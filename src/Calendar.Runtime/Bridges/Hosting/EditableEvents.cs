using System.Runtime.CompilerServices;
using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Events.Kinds;
using Calendaring.Time;

namespace Calendaring.Bridges.Hosting;

/// <summary>Works out what an <see cref="EditablePage"/> says of each event.</summary>
/// <remarks>
/// What runs for each event is compiled with optimization at once. In a server that has just
/// started, it would otherwise wait for seconds behind the framework's own methods.
/// </remarks>
internal sealed class EditableEvents<T>(
    EditablePage page,
    RecordSet<T> records,
    DayRange days,
    Func<T, bool> canEdit,
    IEditableRecords editable
)
{
    private readonly Dictionary<int, EditableRecord?> seriesByPosition = [];
    private readonly KindReader[] kinds =
    [
        .. records.Kinds.All.Select(kind => new KindReader(kind, page)),
    ];

    /// <summary>
    /// The page's first and last days, and those outside it where events start or end.
    /// </summary>
    public HashSet<int> EdgeDays { get; } = [days.First, days.Last];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Entry entry)
    {
        var found = entry.IsRepeating ? SeriesOf(entry) : AddRecord(entry);
        if (found is not { } record)
            return;

        page.Closed?.AddEvent(records, entry, record.Id);
        if (entry.IsRepeating && LengthOf(entry) != record.Length)
            editable.AddOtherLength($"{record.Id}@{entry.IsoStart}", LengthOf(entry));
        if (entry.Days.First < days.First)
            EdgeDays.Add(entry.Days.First);
        if (entry.Days.Last > days.Last && !entry.IsOpenEnded)
            EdgeDays.Add(entry.Days.Last);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long? LengthOf(in Entry entry)
    {
        if (entry.IsOpenEnded)
            return null;
        if (entry.IsAllDay)
            return (long)entry.Days.Count * NodaConstants.MinutesPerDay;
        return MinuteOf(entry.UtcEnd) - MinuteOf(entry.UtcStart);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long MinuteOf(long ticks) => (ticks - Epoch.MinTicks) / TimeSpan.TicksPerMinute;

    private EditableRecord? SeriesOf(in Entry entry)
    {
        if (!seriesByPosition.TryGetValue(entry.Position, out var series))
        {
            series = AddRecord(entry);
            seriesByPosition[entry.Position] = series;
        }
        return series;
    }

    /// <returns>Null if the record cannot be edited.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private EditableRecord? AddRecord(in Entry entry)
    {
        var item = records.Items[entry.Position];
        var kind = kinds[records.Kinds.IndexAt(entry.Position)];
        if (RecordId.Of(item, kind.Accessor) is not { } id || !canEdit(item))
            return null;

        var version = new RecordVersion(kind.Fingerprints.OfAll(item).Hash, entry.IsRepeating);
        var record = new EditableRecord(id, version, LengthOf(entry));
        editable.Add(record);
        kind.Abilities.NoteEndOf(item, kind.Accessor);
        return record;
    }

    private sealed class KindReader(RecordKind<T> kind, EditablePage page)
    {
        public EventAccessor<T> Accessor { get; } = kind.Accessor;

        public FingerprintReader<T> Fingerprints { get; } = new(kind.Accessor);

        public EditAbilities Abilities { get; } = page.Kinds[kind.Name ?? ""];
    }
}
