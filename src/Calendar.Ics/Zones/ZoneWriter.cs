using System.Globalization;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring;

/// <summary>
/// Writes a VTIMEZONE: the clock changes one by one, until they settle into yearly rules.
/// </summary>
internal static class ZoneWriter
{
    /// <summary>
    /// The zone database lists some changes up to the 2080s. In 28 years, a date falls on every
    /// weekday.
    /// </summary>
    private const int LastYear = 2130,
        Cycle = 28;

    public static void Write(LineWriter lines, string id, DateTimeZone zone, long earliest)
    {
        var from = Instant.FromUnixTimeTicks(
            Math.Clamp(
                earliest - 2 * TimeSpan.TicksPerDay,
                -Epoch.BclTicks + TimeSpan.TicksPerDay,
                Instant.FromUtc(LastYear - Cycle, 1, 1, 0, 0).ToUnixTimeTicks()
            )
        );
        var intervals = zone.GetZoneIntervals(from, Instant.FromUtc(LastYear + 1, 1, 1, 0, 0))
            .ToList();
        var changes = intervals
            .Zip(intervals.Skip(1))
            .Where(pair => pair.First.WallOffset != pair.Second.WallOffset)
            .Select(pair => new Change(
                pair.First.IsoLocalEnd,
                pair.First.WallOffset,
                pair.Second.WallOffset,
                pair.Second.WallOffset > pair.First.WallOffset
            ));

        lines.Raw("BEGIN", "VTIMEZONE");
        lines.Text("TZID", id);
        var offset = intervals[0].WallOffset;
        WritePart(
            lines,
            new(
                from.WithOffset(offset).Date.AtMidnight(),
                offset,
                offset,
                intervals[0].Savings > Offset.Zero
            ),
            null
        );
        foreach (
            var kind in changes
                .GroupBy(change => (change.From, change.To))
                .Select(group => group.ToList())
        )
        {
            var (rule, count) = Rules(kind[^1].At)
                .Select(candidate => (candidate.Text, Count: Run(kind, candidate.Fits)))
                .MaxBy(run => run.Count);
            count = count >= Cycle ? count : 0;
            foreach (var change in kind[..^count])
                WritePart(lines, change, null);
            if (count > 0)
                WritePart(lines, kind[^count], rule);
        }
        lines.Raw("END", "VTIMEZONE");
    }

    /// <summary>
    /// How many of the last changes come one a year, up to the last year, and fit a rule.
    /// </summary>
    private static int Run(List<Change> changes, Func<LocalDateTime, bool> fits) =>
        Enumerable
            .Reverse(changes)
            .TakeWhile(
                (change, back) =>
                    change.At.Year == LastYear - back
                    && change.At.Month == changes[^1].At.Month
                    && change.At.TimeOfDay == changes[^1].At.TimeOfDay
                    && fits(change.At)
            )
            .Count();

    /// <summary>
    /// The yearly rules that could have made a date, the most widely understood first.
    /// </summary>
    private static IEnumerable<(string Text, Func<LocalDateTime, bool> Fits)> Rules(
        LocalDateTime last
    )
    {
        var (weekday, week) = (WeekdayCodes.All[(int)last.DayOfWeek % 7], (last.Day + 6) / 7);
        string Rule(FormattableString days) =>
            string.Create(
                CultureInfo.InvariantCulture,
                $"FREQ=YEARLY;BYMONTH={last.Month};{FormattableString.Invariant(days)}"
            );
        yield return (Rule($"BYDAY=-1{weekday}"), at =>
            at.DayOfWeek == last.DayOfWeek && at.PlusWeeks(1).Month != at.Month
        );
        yield return (Rule($"BYDAY={week}{weekday}"), at =>
            at.DayOfWeek == last.DayOfWeek && (at.Day + 6) / 7 == week
        );
        yield return (Rule($"BYMONTHDAY={last.Day}"), at => at.Day == last.Day);
        foreach (var first in Enumerable.Range(last.Day - 6, 7).Where(day => day is >= 1 and <= 25))
            yield return (
                Rule($"BYDAY={weekday};BYMONTHDAY={string.Join(',', Enumerable.Range(first, 7))}"),
                at => at.DayOfWeek == last.DayOfWeek && at.Day >= first && at.Day < first + 7
            );
    }

    private static void WritePart(LineWriter lines, Change change, string? rule)
    {
        var name = change.IsDaylight ? "DAYLIGHT" : "STANDARD";
        lines.Raw("BEGIN", name);
        lines.Raw("DTSTART", IcsValues.Format(Epoch.TicksOf(change.At)));
        lines.Raw("TZOFFSETFROM", IcsValues.Format(change.From));
        lines.Raw("TZOFFSETTO", IcsValues.Format(change.To));
        lines.Raw("RRULE", rule);
        lines.Raw("END", name);
    }

    private sealed record Change(LocalDateTime At, Offset From, Offset To, bool IsDaylight);
}
