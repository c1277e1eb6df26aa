using Calendaring.Availability;
using Calendaring.Time;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.Closed;

/// <summary>When one slot is closed, or several at once. It is immutable.</summary>
/// <param name="zone">The zone whose days and clocks it answers in.</param>
/// <param name="closed">All that is not open, for whatever reason.</param>
/// <param name="named">The times of the closures that have each title.</param>
internal sealed class ClosedSchedule(
    DateTimeZone zone,
    Stretches closed,
    (string Title, Stretches Times)[] named
)
{
    private const string TitleSeparator = " · ";

    private readonly Stretches closed = closed;
    private readonly (string Title, Stretches Times)[] named = named;

    /// <summary>What is closed in both, named only where both have the same title.</summary>
    public ClosedSchedule Intersect(ClosedSchedule other)
    {
        var shared = named.Join(
            other.named,
            ours => ours.Title,
            theirs => theirs.Title,
            (ours, theirs) => (ours.Title, ours.Times.Intersect(theirs.Times))
        );
        return new ClosedSchedule(zone, closed.Intersect(other.closed), [.. shared]);
    }

    /// <summary>Whether no moment of a day is open.</summary>
    public bool Covers(int day) => closed.Covers(WholeOf(day));

    /// <summary>The titles of the closures that touch a day, each once.</summary>
    public string[] TitlesOn(int day)
    {
        var wholeDay = WholeOf(day);
        var touching = named.Where(closure => closure.Times.Overlapping(wholeDay).Any());
        return [.. touching.Select(closure => closure.Title)];
    }

    /// <summary>A day's closed minutes on the wall clock, in order. No two overlap.</summary>
    public List<ClosedPart> PartsOn(int day, VisibleHours hours)
    {
        if (!hours.RunsPastMidnight)
            return PartsWithinDate(day, hours);

        var firstBeforeMidnight = Math.Min(hours.FirstMinute, MinutesPerDay);
        var parts = PartsWithinDate(day, new VisibleHours(firstBeforeMidnight, MinutesPerDay));

        var smallHours = new VisibleHours(
            hours.FirstMinute - firstBeforeMidnight,
            hours.TurnMinute
        );
        foreach (var (start, end, title) in PartsWithinDate(day + 1, smallHours))
            new ClosedPart(start + MinutesPerDay, end + MinutesPerDay, title).AppendTo(parts);
        return parts;
    }

    private List<ClosedPart> PartsWithinDate(int day, VisibleHours hours)
    {
        var wholeDay = WholeOf(day);
        var marks = named
            .SelectMany(closure => Marks(closure.Times, closure.Title))
            .Concat(Marks(closed, title: null))
            .ToArray();

        var edges = marks
            .SelectMany(mark => new[] { mark.Start, mark.End })
            .Select(minute => Math.Clamp(minute, hours.FirstMinute, hours.LastMinute))
            .Distinct()
            .Order()
            .ToArray();

        var parts = new List<ClosedPart>();
        foreach (var (start, end) in edges.Zip(edges.Skip(1)))
        {
            var covering = Array.FindAll(marks, mark => mark.Start <= start && mark.End >= end);
            if (covering.Length > 0)
                new ClosedPart(start, end, TitleOf(covering)).AppendTo(parts);
        }
        return parts;

        IEnumerable<ClosedPart> Marks(Stretches times, string? title) =>
            times
                .Overlapping(wholeDay)
                .Select(time => OnWallClock(time.Intersect(wholeDay), day, title));
    }

    private static string? TitleOf(ClosedPart[] marks)
    {
        var titles = marks.Select(mark => mark.Title).OfType<string>().Distinct().ToArray();
        return titles.Length > 0 ? string.Join(TitleSeparator, titles) : null;
    }

    private Stretch WholeOf(int day) => Stretch.Of(new DayRange(day, day), new ZoneClock(zone));

    /// <summary>Every minute that a time within a day touches.</summary>
    private ClosedPart OnWallClock(Stretch time, int day, string? title)
    {
        var clock = new ZoneClock(zone);
        var first = clock.ToWall(time.Start) - Epoch.Midnight(day);
        var last = clock.ToWall(time.End - 1) - Epoch.Midnight(day);

        // A clock set back can put the end before the start.
        if (last < first)
            last = first + (time.End - 1 - time.Start);
        return new ClosedPart(
            (int)(first / TicksPerMinute),
            (int)(last / TicksPerMinute) + 1,
            title
        );
    }
}
