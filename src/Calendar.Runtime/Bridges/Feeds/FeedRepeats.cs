using Calendaring.Editing;
using Calendaring.Events;
using Calendaring.Time;

namespace Calendaring.Bridges.Feeds;

/// <summary>When the occurrences of a feed's series start.</summary>
/// <param name="Start">The first: a date, or a time on the zone's wall clock.</param>
/// <param name="Zone">UTC for a series that has none.</param>
/// <param name="Rule">Null if it has only added dates.</param>
/// <param name="Excluded">Its excluded starts.</param>
/// <param name="Added">Its added starts.</param>
internal sealed record FeedRepeats(
    EventTime Start,
    DateTimeZone Zone,
    RepeatRule? Rule,
    EventTime[] Excluded,
    EventTime[] Added
)
{
    /// <summary>Moves one occurrence and all that follow it, as dragging it would.</summary>
    /// <param name="wallFrom">That occurrence's start.</param>
    /// <param name="wallTo">Where it goes.</param>
    /// <returns>What is left before it, which is null if it is the first; and the moved part.</returns>
    /// <exception cref="CalendarEditException">There is no such occurrence, or no rule can follow.</exception>
    public (FeedRepeats? Before, FeedRepeats Moved) MoveFrom(long wallFrom, long wallTo)
    {
        if (Rule is { Others.Length: > 0 })
            throw new CalendarEditException("The series has several rules.");

        var plain = new RecordSet<FeedRepeats>([this], Accessor.Instance);
        var records = plain.With(plain.Settings with { HomeZone = Zone, SnapMinutes = 1 });
        var occurrence = Array.Find(records.StartingOn(Epoch.DayOf(wallFrom)), found =>
            found.Entry.WallStart == wallFrom
        ) ?? throw new CalendarEditException("The series has no occurrence then.");

        var move = Edits.Move<FeedRepeats>(Epoch.ToDateTime(wallTo), slot: null);
        var split = Edits.InScope(records, occurrence, EditScope.Following, move);
        return (split.Added.Count > 0 ? split.Changed : null, split.Edited);
    }

    private sealed class Accessor : EventAccessor<FeedRepeats>
    {
        public static readonly Accessor Instance = new();

        public override EventTime GetStart(FeedRepeats item) => item.Start;

        public override RepeatRule? GetRepeat(FeedRepeats item) => item.Rule;

        public override IEnumerable<EventTime> GetExcludedDates(FeedRepeats item) => item.Excluded;

        public override IEnumerable<EventTime> GetAddedDates(FeedRepeats item) => item.Added;

        public override FeedRepeats Copy(FeedRepeats item, EventEdit edit) =>
            item with
            {
                Start = edit.Start.HasValue ? edit.Start : item.Start,
                Rule = edit.ChangesRepeat ? edit.Repeat : item.Rule,
                Excluded = edit.ExcludedDates?.ToArray() ?? item.Excluded,
                Added = edit.AddedDates?.ToArray() ?? item.Added,
            };
    }
}
