using Calendaring.Bridges.Feeds;
using Calendaring.Ics.Syntax;
using Calendaring.Time;

namespace Calendaring.Ics.Reading;

/// <summary>Takes out of a series what its overrides replace.</summary>
internal sealed class Overrides(Warnings warnings)
{
    /// <summary>Each is split off the series with all its exceptions, which takes time.</summary>
    private const int MaxRanges = 100;

    /// <summary>
    /// What is left of the series. Each override with RANGE=THISANDFUTURE is replaced in the list by
    /// a series of its own, which goes on to the next such override.
    /// </summary>
    public IcsEvent Apply(IcsEvent series, List<IcsEvent> overrides)
    {
        var ranges = overrides
            .Index()
            .Where(entry => entry.Item is { IsThisAndFuture: true, Fault: null })
            .ToList();
        var singles = overrides.Where(item => item is not { IsThisAndFuture: true, Fault: null });
        series = Excluding(series, singles.Select(item => item.Replaced));

        // From the last to the first, so that each is moved from where the series itself had it.
        foreach (
            var (index, item) in ranges.OrderByDescending(entry => entry.Item.Replaced.UtcTicks)
        )
        {
            try
            {
                if (ranges.Count > MaxRanges)
                    throw new NotSupportedException(
                        $"The series has more than the limit of {MaxRanges} of them."
                    );
                (series, overrides[index]) = Split(series, item);
            }
            catch (Exception fault)
                when (fault
                        is NotSupportedException
                            or CalendarEditException
                            or CalendarDataException
                            or CalendarLimitException
                )
            {
                overrides[index] = Broken(
                    item,
                    $"RANGE=THISANDFUTURE cannot be followed. {fault.Message}"
                );
                series = Excluding(series, [item.Replaced]);
            }
        }
        return series;
    }

    private static IcsEvent Excluding(IcsEvent series, IEnumerable<EventTime> starts) =>
        series with
        {
            Excluded = [.. series.Excluded, .. starts],
        };

    private static (IcsEvent Before, IcsEvent From) Split(IcsEvent series, IcsEvent item)
    {
        if (item.IsAllDay != series.IsAllDay)
            throw new NotSupportedException(
                "One of the event and its series is all-day, and the other is not."
            );

        item = OnClockOf(series, item);
        var from = SeriesStarts.WallOf(series, item.Replaced);
        var excluded = Array.FindAll(series.Excluded, start =>
            SeriesStarts.WallOf(series, start) != from
        );
        var whole = new FeedRepeats(
            series.Start,
            series.Zone ?? DateTimeZone.Utc,
            series.Rule,
            excluded,
            series.Added
        );
        var (before, moved) = whole.MoveFrom(from, item.Start.Ticks);

        var rest = before is null
            ? series with
            {
                Rule = null,
                Added = [],
                Excluded = [item.Replaced],
            }
            : series with
            {
                Rule = before.Rule,
                Added = before.Added,
                Excluded = before.Excluded,
            };
        return (
            rest,
            item with
            {
                Rule = moved.Rule,
                Added = moved.Added,
                Excluded = moved.Excluded,
            }
        );
    }

    /// <summary>An override is often written in UTC, but what follows it steps on the series' clock.</summary>
    private static IcsEvent OnClockOf(IcsEvent series, IcsEvent item)
    {
        if (series.Zone is null || item.Zone is null || series.Zone == item.Zone)
            return item with { Zone = item.Zone ?? series.Zone };

        var ownClock = new ZoneClock(item.Zone);
        var wallStart = new ZoneClock(series.Zone).ToWall(ownClock.ToUtc(item.Start.Ticks));
        return item with
        {
            Start = new EventTime(TimeForm.WallClock, Epoch.Clamp(wallStart)),
            End =
                item.End.Form == TimeForm.WallClock
                    ? TimeReader.InZone(item.End.Ticks, ownClock)
                    : item.End,
            Zone = series.Zone,
        };
    }

    private IcsEvent Broken(IcsEvent item, string cause)
    {
        var line = Properties.Of(item.Origin.Lines).First(PropertyName.RecurrenceId)!.Value;
        warnings.Add(line, $"{cause} The event is broken.");
        return item with { Fault = new BrokenPropertyException(line, cause) };
    }
}
