using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Events.Repeats;
using Calendaring.Recurrence.Expansion;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Bridges.Feeds;

/// <summary>
/// What Calendar.Ics asks of the runtime. With <see cref="FeedEvent{T}"/> and
/// <see cref="FeedSeries"/>, it is all that the package knows of the engine.
/// </summary>
internal static class FeedBridge
{
    /// <summary>The instant to stamp a feed with, by the calendar's clock.</summary>
    public static Instant Now<T>(RecordSet<T> records) => records.Settings.Now.ToInstant();

    /// <summary>One event for each scheduled record, in input order.</summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public static IEnumerable<FeedEvent<T>> EventsOf<T>(RecordSet<T> records)
    {
        var scheduled = new List<(Entry First, Series? Series)>();
        records.Schedule.VisitRecords((first, series) => scheduled.Add((first, series)));
        return scheduled
            .OrderBy(record => record.First.Position)
            .Select(record => new FeedEvent<T>(records, record.First, record.Series));
    }

    /// <summary>Reports an event that cannot be read, as any other bad record is.</summary>
    /// <param name="uid">Null if the event has none.</param>
    /// <param name="position">Its place among the feed's events, from 0.</param>
    /// <param name="property">The property at fault, such as DTSTART.</param>
    /// <param name="cause">What is wrong, as a sentence.</param>
    public static CalendarDataException BrokenEvent(
        string? uid,
        int position,
        string property,
        string cause
    ) => new(uid, position, property, cause);

    /// <summary>What each part of an RRULE says.</summary>
    public static RuleParts PartsOf(RepeatRule rule) => rule.Parts;

    /// <summary>The first of some rules, which also makes the steps of the rest.</summary>
    public static RepeatRule UnionOf(List<RepeatRule> rules) =>
        new(rules[0].Parts) { Others = [.. rules.Skip(1)] };

    /// <summary>A rule with both COUNT and UNTIL, as the one of them that ends it first.</summary>
    /// <param name="rule">The rule with its UNTIL.</param>
    /// <param name="count">Its COUNT.</param>
    /// <param name="wallStart">The series' start.</param>
    /// <param name="wallUntil">The last time that UNTIL allows, on the same clock.</param>
    public static RepeatRule EndingFirst(RepeatRule rule, int count, long wallStart, long wallUntil)
    {
        var counted = rule.Parts with { Count = count, Until = null, UntilIsDate = false };
        var counter = new StepCounter(new Steps(counted, wallStart), count, wallStart);
        return counter.LastBy(Epoch.DayOf(Epoch.Clamp(wallUntil))) <= wallUntil
            ? new RepeatRule(counted)
            : rule;
    }

    /// <summary>The same rule with a date for its UNTIL. That day is included.</summary>
    public static RepeatRule EndingOn(RepeatRule rule, DateOnly lastDay)
    {
        var until = lastDay.ToDateTime(TimeOnly.MinValue);
        return new RepeatRule(rule.Parts with { Until = until, UntilIsDate = true });
    }
}
