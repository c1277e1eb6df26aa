using Calendaring.Time;

namespace Calendaring.Availability;

/// <summary>
/// The starts that a record of one length may have. They step in elapsed time from each opening,
/// and again from each midnight.
/// </summary>
internal sealed class StartSteps
{
    private readonly Stretch[] days;
    private readonly long stepTicks;
    private readonly long lengthTicks;
    private readonly long earliest;

    /// <param name="days">The days that a record may start on.</param>
    /// <param name="zone">The zone that those are in.</param>
    /// <param name="step">The time from one start to the next.</param>
    /// <param name="length">The record's length.</param>
    /// <param name="earliest">No start is before this.</param>
    public StartSteps(
        DayRange days,
        DateTimeZone zone,
        Duration step,
        Duration length,
        Instant earliest
    )
    {
        var clock = new ZoneClock(zone);
        this.days = [.. days.Days.Select(day => Stretch.Of(new DayRange(day, day), clock))];
        this.earliest = earliest.ToUnixTimeTicks();
        stepTicks = step.BclCompatibleTicks;
        lengthTicks = length.BclCompatibleTicks;
    }

    /// <summary>
    /// Visits, in order, each start at which the record lies wholly in free time.
    /// </summary>
    /// <param name="hours">The opening hours, whose openings the steps count from.</param>
    /// <param name="free">The part of those that is neither closed nor full.</param>
    /// <param name="visitor">Gets each start in UTC ticks.</param>
    public void Visit(Stretches hours, Stretches free, Action<long> visitor)
    {
        foreach (var day in days)
        {
            foreach (var opening in hours.Overlapping(day))
                VisitRun(opening.Intersect(day), free, visitor);
        }
    }

    /// <summary>The steps of one run count from its start.</summary>
    private void VisitRun(Stretch run, Stretches free, Action<long> visitor)
    {
        foreach (var room in free.Overlapping(run))
        {
            var from = Math.Max(Math.Max(room.Start, run.Start), earliest);
            var stepsToFirst = (from - run.Start + stepTicks - 1) / stepTicks;
            var latest = Math.Min(room.End - lengthTicks, run.End - 1);
            for (
                var start = run.Start + stepsToFirst * stepTicks;
                start <= latest;
                start += stepTicks
            )
                visitor(start);
        }
    }
}
