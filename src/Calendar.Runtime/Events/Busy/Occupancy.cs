using System.Collections.Concurrent;
using Calendaring.Availability;
using Calendaring.Events.Index;
using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Events.Busy;

/// <summary>
/// Judges, on some days, whether a busy occurrence fits among the others. It is safe to share
/// between threads.
/// </summary>
/// <param name="settings">The calendar's.</param>
/// <param name="days">The days. Moments outside them are not judged.</param>
/// <param name="busy">All that is busy then, the occurrences to be judged too.</param>
internal sealed class Occupancy<T>(
    CalendarSettings settings,
    DayRange days,
    params BusyTimes<T>[] busy
)
{
    private readonly OpenTimes open = settings.OpenTimesOn(days);
    private readonly ConcurrentDictionary<string, Stretches> overfullBySlot = [];

    /// <summary>Why it does not fit; null if it does.</summary>
    public ConflictReason? ReasonFor(in Entry entry, string slot)
    {
        var time = JudgedTimeOf(entry);
        if (time.IsEmpty)
            return null;

        if (ClosureAt(entry, slot) is not null)
            return ConflictReason.Closed;
        if (!open.HoursOf(slot).Covers(time))
            return ConflictReason.OutsideHours;
        return OverfullIn(slot).Overlapping(time).Any() && TakesRoom(entry)
            ? ConflictReason.Full
            : null;
    }

    /// <summary>A closure that it runs into; null if none.</summary>
    public Closure? ClosureAt(in Entry entry, string slot)
    {
        var time = JudgedTimeOf(entry);
        return open.ClosuresOf(slot).FirstOrDefault(closure => closure.Time.Overlaps(time));
    }

    /// <summary>The others that leave no room for it, by start.</summary>
    public Occurrence<T>[] InWayOf(Occurrence<T> occurrence, string slot)
    {
        var time = JudgedTimeOf(occurrence.Entry);
        var overfull = Stretches.Union(OverfullIn(slot).Overlapping(time).Select(time.Intersect));
        if (overfull.Count == 0 || !TakesRoom(occurrence.Entry))
            return [];

        return busy.SelectMany(times => times.During(slot, overfull))
            .Where(other => !other.IsSameAs(occurrence))
            .OrderBy(other => other.Entry.UtcStart)
            .ThenBy(other => other.Entry.Position)
            .ToArray();
    }

    /// <summary>One of no length has to be open at its start.</summary>
    private Stretch JudgedTimeOf(in Entry entry)
    {
        var (start, end) = BusyTime.Of(entry, settings);
        return new Stretch(start, Math.Max(end, start + 1)).Intersect(open.Range);
    }

    private bool TakesRoom(in Entry entry) =>
        entry.ElapsedTicks > 0 || settings.Availability.GapMinutes > 0;

    private Stretches OverfullIn(string slot) => overfullBySlot.GetOrAdd(slot, FindOverfull);

    private Stretches FindOverfull(string slot)
    {
        var oneTooMany = settings.Availability.CapacityOf(slot) + 1L;
        return Stretches.AtLeast(oneTooMany, busy.SelectMany(times => times.In(slot)));
    }
}
