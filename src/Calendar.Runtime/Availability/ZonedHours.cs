using Calendaring.Shared.Hours;
using Calendaring.Time;

namespace Calendaring.Availability;

/// <summary>Opening hours, and the zone whose clocks they go by.</summary>
/// <param name="Hours">The hours.</param>
/// <param name="Zone">Null for the calendar's.</param>
internal sealed record ZonedHours(OpeningHours Hours, DateTimeZone? Zone)
{
    /// <summary>
    /// The moments of a stretch at which the clocks show an open time. A skipped hour has none, and
    /// a repeated one has both its passes.
    /// </summary>
    public Stretches OpenWithin(Stretch range, DateTimeZone calendarZone)
    {
        // No offset is as large as a day.
        var days = new DayRange(Epoch.DayOf(range.Start) - 1, Epoch.DayOf(range.End) + 1);
        var wallTimes = Stretches.Union(days.Intersect(DayRange.All).Days.SelectMany(WallTimesOn));

        var open = new List<Stretch>();
        var zone = Zone ?? calendarZone;
        foreach (
            var interval in zone.GetZoneIntervals(InstantOf(range.Start), InstantOf(range.End))
        )
        {
            var offset = interval.WallOffset.Ticks;
            var inForce = range.Intersect(StretchOf(interval));
            foreach (var wall in wallTimes.Overlapping(inForce.ShiftedBy(offset)))
                open.Add(wall.ShiftedBy(-offset).Intersect(inForce));
        }
        return Stretches.Union(open);
    }

    private static Instant InstantOf(long ticks) => Instant.FromUnixTimeTicks(Epoch.Clamp(ticks));

    private static Stretch StretchOf(NodaTime.TimeZones.ZoneInterval interval) =>
        new(
            interval.HasStart ? interval.Start.ToUnixTimeTicks() : long.MinValue,
            interval.HasEnd ? interval.End.ToUnixTimeTicks() : long.MaxValue
        );

    private static RuleDate RuleDateOf(int day)
    {
        var date = Epoch.ToDate(Math.Max(day, Epoch.MinDay));
        return new RuleDate(date.Year, date.Month, date.Day);
    }

    /// <summary>Opens or closes the part of a rule's times that lies in one day.</summary>
    /// <param name="open">That day's wall-clock times so far.</param>
    /// <param name="rule">The rule.</param>
    /// <param name="ruleDay">The day that the rule is for: that day, or the one before.</param>
    /// <param name="day">That day.</param>
    private static Stretches Apply(Stretches open, HoursRule rule, int ruleDay, int day)
    {
        var wholeDay = new Stretch(Epoch.Midnight(day), Epoch.Midnight(day + 1));
        var times = rule.Times.Select(InDay);
        return rule.IsOff
            ? open.Without(Stretches.Union(times))
            : Stretches.Union(open.Concat(times));

        Stretch InDay(MinuteSpan span) =>
            new Stretch(span.Start * TimeSpan.TicksPerMinute, span.End * TimeSpan.TicksPerMinute)
                .ShiftedBy(Epoch.Midnight(ruleDay))
                .Intersect(wholeDay);
    }

    /// <summary>
    /// A rule replaces all that earlier ones say of its day, even what is left of the night before.
    /// </summary>
    private Stretches WallTimesOn(int day)
    {
        var date = RuleDateOf(day);
        var dateBefore = RuleDateOf(day - 1);
        var open = Stretches.None;
        foreach (var rule in Hours.Rules)
        {
            if (rule.IsFor(date, Epoch.WeekdayOf(day)))
            {
                var replaces = !rule.IsOff && !rule.Adds;
                open = Apply(replaces ? Stretches.None : open, rule, ruleDay: day, day);
            }

            if (rule.IsFor(dateBefore, Epoch.WeekdayOf(day - 1)))
                open = Apply(open, rule, ruleDay: day - 1, day);
        }
        return open;
    }
}
