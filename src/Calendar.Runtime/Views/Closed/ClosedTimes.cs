using System.Collections.Concurrent;
using Calendaring.Availability;
using Calendaring.Events;
using Calendaring.Events.Busy;
using Calendaring.Time;

namespace Calendaring.Views.Closed;

/// <summary>
/// What is closed on a view's days. A slot is worked out once, when it is first asked for. It is
/// safe to share between threads.
/// </summary>
internal sealed class ClosedTimes
{
    private readonly OpenTimes open;
    private readonly DateTimeZone zone;
    private readonly Lazy<ClosedSchedule> everywhere;
    private readonly ConcurrentDictionary<string, ClosedSchedule> bySlot = [];

    private ClosedTimes(OpenTimes open, DateTimeZone zone, Func<string[]> bookableSlots)
    {
        this.open = open;
        this.zone = zone;
        everywhere = new(() =>
            bookableSlots().Select(In).Aggregate((first, second) => first.Intersect(second))
        );
    }

    /// <summary>What is closed in every bookable slot.</summary>
    public ClosedSchedule Everywhere => everywhere.Value;

    public static ClosedTimes Of<T>(RecordSet<T> records, DayRange days)
    {
        var rules = records.Settings.Availability;
        var open = records.Settings.OpenTimesOn(days.Intersect(DayRange.All));
        return new ClosedTimes(open, records.Zone, () => BookableSlots.Of(records));
    }

    /// <summary>What is closed in one slot, whose name is empty for no slot.</summary>
    public ClosedSchedule In(string slot) => bySlot.GetOrAdd(slot, FindSchedule);

    private ClosedSchedule FindSchedule(string slot)
    {
        var closed = Stretches.Union([open.Range]).Without(open.Of(slot));
        var named = open.ClosuresOf(slot)
            .Where(closure => !string.IsNullOrWhiteSpace(closure.Title))
            .GroupBy(closure => closure.Title, closure => closure.Time)
            .Select(times => (times.Key, Stretches.Union(times)));
        return new ClosedSchedule(zone, closed, [.. named]);
    }
}
