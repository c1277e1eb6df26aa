using Calendaring.Bridges.Feeds;
using Calendaring.Ics.Values;
using Calendaring.Time;

namespace Calendaring.Ics.Writing;

/// <summary>Writes the records of one feed as VEVENTs.</summary>
internal sealed class EventWriter<T>(
    LineWriter lines,
    UsedZones zones,
    Instant stamp,
    IcsOptions options
)
{
    private readonly TimeWriter<T> times = new(lines, zones);
    private readonly RoleWriter<T> roles = new(lines, options);
    private readonly SourceWriter sources = new(lines, zones);
    private readonly UidSource<T> uids = new(options.UidDomain);
    private readonly string stampText = IcsTime.FormatUtc(stamp.ToUnixTimeTicks());

    /// <summary>Writes a record, or those of a feed's events that share a UID.</summary>
    /// <exception cref="CalendarDataException">The format cannot hold the record.</exception>
    public void Write(FeedEvent<T>[] family)
    {
        foreach (var item in family)
            CheckWritable(item);

        var uid = uids.Next(family[0]);
        if (IsAsItWasRead(family))
        {
            // A series and its periods come from one VEVENT.
            foreach (var item in family.DistinctBy(item => SourceOf(item)!.Origin.Lines))
                WriteEvent(item, uid, () => sources.WriteTimes(SourceOf(item)!.Origin));
            return;
        }

        var overrides = family.Where(item => SourceOf(item) is { IsOverride: true }).ToList();
        var originals = family.Where(item => SourceOf(item) is not { IsOverride: true }).ToList();
        foreach (var item in originals)
            WriteAnew(item, uid, overrides);
        foreach (var item in overrides)
            WriteStrayOverride(item, uid, isAlone: originals.Count == 0);
    }

    private static IcsEvent? SourceOf(FeedEvent<T> item) => item.First.Item as IcsEvent;

    private static void CheckWritable(FeedEvent<T> item)
    {
        if (item.Days.First < -Epoch.BclDay)
            throw item.Unwritable(EventRole.Start, "A feed cannot hold a date before the year 1.");

        if (item.Series?.NominalLength.DateParts is { Months: > 0 } or { Years: > 0 })
        {
            throw item.Unwritable(
                EventRole.Duration,
                "A feed cannot hold a series whose length is in months or years. Give it in days."
            );
        }
    }

    /// <summary>
    /// If a part was left out, as a private override may be, the lines of the rest would bring its
    /// occurrence back.
    /// </summary>
    private bool IsAsItWasRead(FeedEvent<T>[] family) =>
        SourceOf(family[0]) is { } first
        && family.Length == (first.Origin.Family?.Count ?? 1)
        && Array.TrueForAll(family, item => sources.CanKeepTimes(SourceOf(item)!.Origin));

    /// <summary>Writes a record with times as the calendar has them.</summary>
    /// <param name="item">The record.</param>
    /// <param name="uid">Its UID.</param>
    /// <param name="overrides">Those that replace one of its rule's steps are written and removed.</param>
    private void WriteAnew(FeedEvent<T> item, string uid, List<FeedEvent<T>> overrides)
    {
        if (item.Series is not { } series)
        {
            WriteEvent(item, uid, () => times.WriteSingle(item));
            return;
        }

        var dates = new RepeatDates(series);
        var replacing = overrides.FindAll(other => ReplacesStep(SourceOf(other)!));
        overrides.RemoveAll(other => ReplacesStep(SourceOf(other)!));
        dates.Excluded.ExceptWith(replacing.Select(other => ReplacedStart(SourceOf(other)!)));
        if (dates.HasRule)
            WriteEvent(item, uid, () => times.WriteSeries(item, series, dates));

        foreach (var start in dates.Singles)
        {
            var isFirst = !dates.HasRule && start == series.FirstStart;
            var ownUid = isFirst ? uid : uids.NextPart(uid, IcsTime.FormatUtc(start));
            WriteEvent(item, ownUid, () => times.WriteOccurrence(series, start, dates.Clock));
        }

        foreach (var other in replacing)
        {
            WriteEvent(other, uid, () =>
            {
                times.WriteStart(
                    "RECURRENCE-ID",
                    ReplacedStart(SourceOf(other)!),
                    series,
                    dates.Clock
                );
                times.WriteSingle(other);
            });
        }

        long ReplacedStart(IcsEvent other) => series.StartOf(other.Replaced, dates.Clock);

        bool ReplacesStep(IcsEvent other) =>
            other is { Replaced.HasValue: true, IsThisAndFuture: false }
            && dates.IsStep(ReplacedStart(other));
    }

    /// <summary>Beside a series that does not have its occurrence, readers would drop an override.</summary>
    private void WriteStrayOverride(FeedEvent<T> item, string uid, bool isAlone)
    {
        var source = SourceOf(item)!;
        if (!isAlone || source.IsPeriod || item.Series is not null)
        {
            WriteAnew(item, uids.NextPart(uid, $"{source.RecurrenceId}"), overrides: []);
            return;
        }

        WriteEvent(item, uid, () =>
        {
            times.WriteRecurrenceId(source.RecurrenceId);
            times.WriteSingle(item);
        });
    }

    private void WriteEvent(FeedEvent<T> item, string uid, Action writeTimes)
    {
        var origin = SourceOf(item)?.Origin;
        lines.Begin("VEVENT");
        lines.WriteText("UID", uid);
        lines.Write(
            "DTSTAMP",
            (origin is null ? null : SourceWriter.StampOf(origin.Value)) ?? stampText
        );
        writeTimes();
        if (origin is null)
            roles.Write(item);
        else
            sources.WriteRest(origin.Value);
        lines.End("VEVENT");
    }
}
