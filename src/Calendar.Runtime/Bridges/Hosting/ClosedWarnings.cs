using Calendaring.Availability;
using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Time;

namespace Calendaring.Bridges.Hosting;

/// <summary>What the script needs to warn that an edit would put an event in a closed time.</summary>
internal sealed class ClosedWarnings
{
    /// <summary>A longer event is warned of only so many days beyond the page.</summary>
    private const int MostDaysBeyondPage = 31;

    private int longestDays;

    /// <summary>
    /// The slot of each busy record that can be edited, by id. It is empty for no slot.
    /// </summary>
    public Dictionary<string, string> SlotsOfBusy { get; } = [];

    /// <summary>
    /// Each slot's closed times, with the reason in words. Closures come first, as they do in a
    /// refusal.
    /// </summary>
    public Dictionary<string, (Stretch Time, string Reason)[]> TimesBySlot { get; } = [];

    public void AddEvent<T>(RecordSet<T> records, in Entry entry, RecordId id)
    {
        var item = records.Items[entry.Position];
        var accessor = records.AccessorAt(entry.Position);
        if (!accessor.IsBusy(item))
            return;

        SlotsOfBusy[id.ToString()] = records.Slots.Find(accessor.GetSlot(item))?.Name ?? "";
        longestDays = Math.Max(longestDays, entry.Days.Count);
    }

    /// <summary>Covers the page, and as far around it as the added events could reach.</summary>
    public void AddTimes<T>(RecordSet<T> records, DayRange page)
    {
        if (SlotsOfBusy.Count == 0)
            return;

        var days = page.WidenedBy(Math.Min(longestDays, MostDaysBeyondPage));
        var open = records.Settings.OpenTimesOn(days);
        foreach (var slot in Views.Slots.Of(records, cellsForEach: 1).All)
        {
            var name = slot?.Name ?? "";
            TimesBySlot[name] = [.. TimesOf(open, name, records.Settings.Text)];
        }
    }

    private static IEnumerable<(Stretch, string)> TimesOf(
        OpenTimes open,
        string slot,
        CalendarText text
    )
    {
        foreach (var closure in open.ClosuresOf(slot))
        {
            var reason = text.Explain(ConflictReason.Closed, closure.Title);
            yield return (closure.Time.Intersect(open.Range), reason);
        }

        foreach (var time in Stretches.Union([open.Range]).Without(open.HoursOf(slot)))
            yield return (time, text.ConflictOutsideHours);
    }
}
