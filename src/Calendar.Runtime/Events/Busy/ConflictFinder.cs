using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Events.Busy;

/// <summary>Finds where a record, which need not be a calendar's own, does not fit in it.</summary>
internal static class ConflictFinder
{
    /// <param name="records">The calendar. Its record with the same id is ignored.</param>
    /// <param name="item">The record.</param>
    /// <param name="days">The days that its occurrences touch.</param>
    /// <param name="alongside">
    /// Records that would be stored with it, such as the rest of its series.
    /// </param>
    /// <param name="isNew">Whether it is not stored yet, so that its id means nothing.</param>
    public static List<Conflict<T>> Find<T>(
        RecordSet<T> records,
        T item,
        DayRange days,
        T[]? alongside = null,
        bool isNew = false
    )
    {
        var alone = records.Alone(item);
        var occurrences = alone.Touching(days);
        if (occurrences is not [{ IsBusy: true } first, ..])
            return [];

        var reach = ReachOf(occurrences, days).WidenedBy(records.Settings.DaysFromHome);
        BusyTimes<T>[] busy =
        [
            new(records, reach, isIgnored: isNew ? null : IsEarlierSelf(records, alone)),
            new(alone, reach),
            .. (alongside ?? []).Select(other => new BusyTimes<T>(alone.Alone(other), reach)),
        ];
        var occupancy = new Occupancy<T>(records.Settings, reach, busy);

        var conflicts = new List<Conflict<T>>();
        var slot = first.Slot?.Name ?? "";
        foreach (var occurrence in occurrences)
        {
            if (occupancy.ReasonFor(occurrence.Entry, slot) is not { } reason)
                continue;

            var closure = occupancy.ClosureAt(occurrence.Entry, slot);
            var text = records.Settings.Text.Explain(reason, closure?.Title);
            conflicts.Add(
                new Conflict<T>(occurrence, reason, occupancy.InWayOf(occurrence, slot), text)
            );
        }
        return conflicts;
    }

    /// <summary>
    /// The days of the occurrences. One with no end in sight is cut off after ten years.
    /// </summary>
    public static DayRange ReachOf<T>(IEnumerable<Occurrence<T>> occurrences, DayRange days) =>
        occurrences
            .Aggregate(DayRange.None, (reach, found) => reach.Including(found.Entry.Days))
            .Intersect(days.WidenedBy(Bounds.MaxDays));

    /// <summary>
    /// A record with no id is known only as the same object, or as an equal struct.
    /// </summary>
    private static Func<int, bool> IsEarlierSelf<T>(RecordSet<T> records, RecordSet<T> alone)
    {
        var item = alone.Items[0];
        if (alone.AccessorAt(0).GetId(item) is { } id)
            return position => records.AccessorAt(position).GetId(records.Items[position]) == id;
        if (item is not ValueType)
            return position => ReferenceEquals(records.Items[position], item);

        var ownPosition = records.Items.IndexOf(item, comparer: null);
        return position => position == ownPosition;
    }
}
