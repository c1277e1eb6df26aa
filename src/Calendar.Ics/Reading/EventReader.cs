using System.Globalization;
using Calendaring.Ics.Syntax;
using Calendaring.Ics.TimeZones;
using Calendaring.Ics.Values;
using Calendaring.Time;

namespace Calendaring.Ics.Reading;

/// <summary>Makes events of the VEVENTs of one VCALENDAR.</summary>
internal sealed class EventReader
{
    private readonly TimeReader times;
    private readonly RepeatReader repeats;

    public EventReader(FeedZones zones)
    {
        times = new TimeReader(zones);
        repeats = new RepeatReader(times);
    }

    /// <summary>
    /// The event, and one more for each added date that has a length of its own. A broken event
    /// comes back alone, and holds its fault.
    /// </summary>
    public IReadOnlyList<IcsEvent> Read(Properties properties)
    {
        var item = ReadWithoutTimes(properties);
        try
        {
            // Even a broken override takes the place of its occurrence.
            if (properties.First("RECURRENCE-ID") is { } recurrenceId)
                item = item with { RecurrenceId = times.ReadTime(recurrenceId) };

            CheckReadable(properties);
            var timed = WithLength(WithStart(item, properties), properties);
            return timed.IsOverride ? [timed] : repeats.Read(timed, properties);
        }
        catch (BrokenPropertyException fault)
        {
            return [item with { Fault = fault }];
        }
    }

    private static IcsEvent ReadWithoutTimes(Properties properties) =>
        new()
        {
            Uid = properties.Text("UID")?.Trim(),
            Summary = properties.Text("SUMMARY"),
            Description = properties.Text("DESCRIPTION"),
            Location = properties.Text("LOCATION"),
            Url = properties.Text("URL"),
            Color = properties.Text("COLOR") ?? properties.Text(PropertyNames.OwnColor),
            Status = properties.Text(PropertyNames.OwnStatus) ?? ReadStatus(properties),
            IsBusy = ReadStatus(properties) != IcsStatus.Cancelled && !IsTransparent(properties),
            Categories = [.. ReadCategories(properties)],
            Sequence = ReadSequence(properties),
            Stamp = ReadStamp(properties),
        };

    private static bool IsTransparent(Properties properties) =>
        "TRANSPARENT".Equals(properties.Text("TRANSP")?.Trim(), StringComparison.OrdinalIgnoreCase);

    private static string? ReadStatus(Properties properties)
    {
        var status = properties.Text("STATUS");
        return IcsStatus.Find(status) ?? status;
    }

    private static IEnumerable<string> ReadCategories(Properties properties) =>
        properties
            .All("CATEGORIES")
            .SelectMany(list => list.Values)
            .Select(name => name.Trim())
            .Where(name => name.Length > 0);

    private static int ReadSequence(Properties properties)
    {
        var text = properties.Text("SEQUENCE");
        return int.TryParse(text, CultureInfo.InvariantCulture, out var sequence) ? sequence : 0;
    }

    private static long ReadStamp(Properties properties)
    {
        var text = properties.Text("LAST-MODIFIED") ?? properties.Text("DTSTAMP");
        return text is null ? 0 : IcsTime.Parse(text).Ticks;
    }

    private static void CheckReadable(Properties properties)
    {
        if (properties.Fault is { } invalidLine)
            throw invalidLine;

        if (properties.First("EXRULE") is not null)
        {
            throw new BrokenPropertyException(
                "EXRULE",
                "RFC 5545 has dropped it, and it is not supported. Use EXDATE."
            );
        }

        if (properties.First("RECURRENCE-ID") is { IsThisAndFuture: true })
        {
            throw new BrokenPropertyException(
                "RECURRENCE-ID",
                "RANGE=THISANDFUTURE is not supported. Split the series in two."
            );
        }
    }

    /// <summary>The time as it is written, with no zone. A date stays a date.</summary>
    private static EventTime OnWallClock(EventTime time) =>
        time.IsInstant ? new EventTime(TimeForm.WallClock, time.Ticks) : time;

    /// <summary>An override with no start of its own stays where its occurrence was.</summary>
    private IcsEvent WithStart(IcsEvent item, Properties properties)
    {
        var start = properties.First("DTSTART") is { } given
            ? times.ReadTime(given)
            : item.RecurrenceId;
        if (!start.HasValue)
            throw new BrokenPropertyException("DTSTART", "It is missing.");

        return item with
        {
            Start = OnWallClock(start),
            Zone = start.Zone,
        };
    }

    /// <summary>Beside DURATION, DTEND decides.</summary>
    private IcsEvent WithLength(IcsEvent item, Properties properties)
    {
        if (properties.First("DTEND") is { } end)
            return item with { End = ReadEnd(end, item.Zone) };
        if (properties.First("DURATION") is { } duration)
            return item with { Duration = TimeReader.ReadDuration(duration, duration.Value) };
        return item;
    }

    /// <summary>
    /// Left on the wall clock where it can be, so that an end after a skipped hour is not taken to
    /// be before its start.
    /// </summary>
    private EventTime ReadEnd(Property property, DateTimeZone? startZone)
    {
        var end = times.ReadTime(property);
        var isOnStartsClock = startZone is null || end.Zone == startZone;
        return isOnStartsClock ? OnWallClock(end) : end;
    }
}
