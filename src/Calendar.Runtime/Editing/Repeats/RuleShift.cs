using Calendaring.Events.Repeats;
using Calendaring.Settings;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing.Repeats;

/// <summary>
/// Moves a rule along with one of its steps, so that "every Tuesday" dragged a day on is "every
/// Wednesday".
/// </summary>
/// <param name="series">The series, which has a rule.</param>
/// <param name="settings">For the language of refusals.</param>
internal sealed class RuleShift(Series series, CalendarSettings settings)
{
    private static readonly Part Hour = new("BYHOUR", Most: 23);
    private static readonly Part Minute = new("BYMINUTE", Most: 59);
    private static readonly Part Second = new("BYSECOND", Most: 59);

    /// <param name="dragged">The wall time of the step; or of the start, if it is no step.</param>
    /// <param name="shift">How far it goes.</param>
    /// <exception cref="CalendarEditException">No rule says the same of the new time.</exception>
    public MovedRule Move(long dragged, long shift)
    {
        var from = Epoch.ToDateTime(dragged);
        var to = Epoch.ToDateTime(Epoch.Clamp(dragged + shift));
        var rule = MoveTimes(series.Source.Rule!.Parts, from.TimeOfDay, to.TimeOfDay);
        if (from.Date == to.Date)
            return new MovedRule(rule, shift);

        if (rule.Weeks.Length > 0)
            throw CannotFollow("BYWEEKNO");
        if (rule.YearDays.Length > 0)
            throw CannotFollow("BYYEARDAY");
        if (!RuleDays.CountsInMonths(rule))
            return new MovedRule(MoveWeekdays(rule, new DayMove(from.Date, to.Date)), shift);

        var search = new MonthRuleSearch(rule, series.WallStart, shift, LastNeededDay(dragged));
        return search.Find(dragged)
            ?? throw CannotFollow(rule.Positions.Length > 0 ? "BYSETPOS" : null);
    }

    private RuleParts MoveTimes(RuleParts rule, LocalTime from, LocalTime to) =>
        rule with
        {
            Hours = ShiftEach(rule.Hours, to.Hour - from.Hour, Hour),
            Minutes = ShiftEach(rule.Minutes, to.Minute - from.Minute, Minute),
            Seconds = ShiftEach(rule.Seconds, to.Second - from.Second, Second),
        };

    private RuleParts MoveWeekdays(RuleParts rule, DayMove move)
    {
        // Which days share a week matters only if weeks are skipped or counted through.
        var startWeekday = Epoch.WeekdayOf(Epoch.DayOf(series.WallStart));
        var hasOtherWeekdays = Array.Exists(rule.Days, day => day.Day != startWeekday);
        var countsWeeks = rule.Interval > 1 || rule.Positions.Length > 0;
        var weekStartMatters =
            rule.Frequency == Frequency.Weekly && hasOtherWeekdays && countsWeeks;
        return rule with
        {
            Days = move.Turn(rule.Days),
            WeekStart = weekStartMatters ? move.Turn(rule.WeekStart) : rule.WeekStart,
        };
    }

    /// <summary>The day of the dragged step, the last exclusion or the rule's end.</summary>
    private int LastNeededDay(long dragged)
    {
        var rule = series.Source.Rule!.Parts;
        var days = series.Source.Excluded.Select(time => time.Day).Append(Epoch.DayOf(dragged));
        if (SeriesTimes.HasNearUntil(rule))
            days = days.Append(Epoch.DayOf(rule.Until!.Value.Ticks - Epoch.BclTicks));
        return days.Max();
    }

    private int[] ShiftEach(int[] values, int by, Part part)
    {
        var shifted = Array.ConvertAll(values, value => value + by);
        if (by != 0 && !Array.TrueForAll(shifted, part.Allows))
            throw CannotFollow(part.Name);
        return shifted;
    }

    private CalendarEditException CannotFollow(string? part) =>
        Refusals.SeriesCannotFollow(settings, part);

    /// <summary>A part of a rule that lists times, and the greatest that it can take.</summary>
    private sealed record Part(string Name, int Most)
    {
        public bool Allows(int value) => value >= 0 && value <= Most;
    }
}
