using System.Runtime.InteropServices;
using Calendaring.Availability;
using Calendaring.Layout;
using Calendaring.Time;

namespace Calendaring.Events.Busy;

/// <summary>Finds the times at which a record of one length would fit.</summary>
internal sealed class FreeTimeFinder<T>(RecordSet<T> records, int minutes, FreeTimeOptions options)
{
    private const int MaxTimes = 2_000_000;
    private const int MaxSlotDays = 1_000_000;

    /// <summary>The next free time is mostly soon, so it is sought a few days at a time.</summary>
    private const int DaysPerSearch = 7;

    /// <summary>The last day on which any length still ends in a year that Noda Time has.</summary>
    private const int LastStartDay = Epoch.MaxDay - 2 * 366;

    private readonly string[] slots = BookableSlots.Listed(records, options);
    private readonly Duration length = Duration.FromMinutes(minutes);

    private readonly Instant earliest =
        records.Settings.Clock.GetCurrentInstant() + Duration.FromMinutes(options.NoticeMinutes);

    private AvailabilityRules Rules => records.Settings.Availability;

    /// <summary>The days that are neither too soon nor outside the allowed dates.</summary>
    private DayRange BookableDays =>
        records.Settings.Allowed.Intersect(
            new DayRange(Epoch.DayOf(earliest.InZone(records.Zone).Date), LastStartDay)
        );

    /// <summary>
    /// Those that start on some days: by start, then in the order of their slots.
    /// </summary>
    /// <exception cref="CalendarLimitException">There are too many.</exception>
    public FreeTime[] Within(DayRange days)
    {
        days = days.Intersect(BookableDays);
        if (days.Count <= 0)
            return [];
        if ((long)days.Count * slots.Length > MaxSlotDays)
            throw TooLarge($"days times slots are more than {MaxSlotDays:N0}");

        // Steps count from the midnights at home, so that every viewer gets the same times.
        var homeDays = days.WidenedBy(records.Settings.DaysFromHome);
        var around = homeDays.WidenedBy(records.Settings.DaysFromHome);
        var reach = around with { Last = around.Last + DayRange.ReachOf(minutes) };
        var open = records.Settings.OpenTimesOn(reach);
        var busy = new BusyTimes<T>(records, reach);
        var step = Duration.FromMinutes(options.StepMinutes);
        var steps = new StartSteps(homeDays, records.Settings.HomeZone, step, length, earliest);

        var handover = HandoverWithin(open.Range);
        var sharedHours = InAll([.. options.AlsoFree.Select(open.HoursOf), handover]);
        var sharedFree = InAll(options.AlsoFree.Select(FreeIn));

        var times = new List<FreeTime>();
        foreach (var name in slots)
        {
            var slot = new FreeSlot(records.Slots.Find(name), records.Zone, length);
            var hours = sharedHours?.Intersect(open.HoursOf(name)) ?? open.HoursOf(name);
            var free = sharedFree?.Intersect(FreeIn(name)) ?? FreeIn(name);
            steps.Visit(hours, free, start => Add(times, new FreeTime(slot, start)));
        }
        var asked = Stretch.Of(days, new ZoneClock(records.Zone));
        times.RemoveAll(time => time.UtcStart < asked.Start || time.UtcStart >= asked.End);
        if (handover is not null)
            times.RemoveAll(time => !EndsIn(handover, time));
        return ByStart(times);

        Stretches FreeIn(string slot) =>
            open.Of(slot).Without(Stretches.AtLeast(Rules.CapacityOf(slot), busy.In(slot)));
    }

    /// <summary>The first that starts on some days; null if none does.</summary>
    public FreeTime? First(DayRange days)
    {
        days = days.Intersect(BookableDays);
        for (var first = days.First; first <= days.Last; first += DaysPerSearch)
        {
            if (Within(DayRange.From(first, DaysPerSearch).Intersect(days)) is [var found, ..])
                return found;
        }
        return null;
    }

    private Stretches? HandoverWithin(Stretch range) =>
        options.Handover is { } hours
            ? new ZonedHours(hours, Zone: null).OpenWithin(range, records.Settings.HomeZone)
            : null;

    /// <summary>Whether a time ends in the hours, or at their very opening or closing.</summary>
    private bool EndsIn(Stretches hours, FreeTime time)
    {
        var end = time.UtcStart + length.BclCompatibleTicks;
        var tickOnEitherSide = new Stretch(end - 1, end + 1);
        return hours.Overlapping(tickOnEitherSide).Any();
    }

    /// <summary>The moments that every set has; null if there are no sets.</summary>
    private static Stretches? InAll(IEnumerable<Stretches?> sets) =>
        sets.OfType<Stretches>()
            .Aggregate((Stretches?)null, (shared, set) => shared?.Intersect(set) ?? set);

    private static void Add(List<FreeTime> times, FreeTime time)
    {
        if (times.Count == MaxTimes)
            throw TooLarge($"there are more than {MaxTimes:N0}");
        times.Add(time);
    }

    private static FreeTime[] ByStart(List<FreeTime> times)
    {
        var unsorted = CollectionsMarshal.AsSpan(times);
        var earliest = long.MaxValue;
        foreach (var time in unsorted)
            earliest = Math.Min(earliest, time.UtcStart);

        using var sort = new StableSort(unsorted.Length);
        for (var index = 0; index < unsorted.Length; index++)
            sort.Keys[index] = unsorted[index].UtcStart - earliest;
        sort.Apply();

        var sorted = new FreeTime[unsorted.Length];
        for (var place = 0; place < sorted.Length; place++)
            sorted[place] = unsorted[sort.Order[place]];
        return sorted;
    }

    private static CalendarLimitException TooLarge(FormattableString cause) =>
        new(
            $"The free times cannot be listed: {FormattableString.Invariant(cause)}. "
                + "Ask for fewer days or slots, or a longer step."
        );
}
