using System.Globalization;
using Calendaring.Bridges.Feeds;
using Calendaring.Time;

namespace Calendaring;

/// <summary>Makes events of the VEVENTs of one VCALENDAR.</summary>
internal sealed class EventReader(FeedZones zones)
{
    /// <summary>The event, and one more for each added date that has a length of its own.</summary>
    public IReadOnlyList<IcsEvent> Read(IEnumerable<(string Name, string Text)> lines)
    {
        var properties = new Properties(lines);
        var item = new IcsEvent
        {
            Uid = properties.Text("UID")?.Trim(),
            Summary = properties.Text("SUMMARY"),
            Description = properties.Text("DESCRIPTION"),
            Location = properties.Text("LOCATION"),
            Url = properties.Text("URL"),
            Color = properties.Text("COLOR") ?? properties.Text(IcsNames.OwnColor),
            Status = properties.Text(IcsNames.OwnStatus)
                ?? IcsNames.StandardStatus(properties.Text("STATUS"))
                ?? properties.Text("STATUS"),
            Categories =
            [
                .. properties
                    .All("CATEGORIES")
                    .SelectMany(list => list.Values)
                    .Select(name => name.Trim())
                    .Where(name => name.Length > 0),
            ],
            Sequence = int.TryParse(
                properties.Text("SEQUENCE"),
                CultureInfo.InvariantCulture,
                out var sequence
            )
                ? sequence
                : 0,
            Stamp = IcsValues
                .Time(properties.Text("LAST-MODIFIED") ?? properties.Text("DTSTAMP") ?? "")
                .Ticks,
        };
        try
        {
            // Even a broken override takes the place of its occurrence.
            if (properties.First("RECURRENCE-ID") is { } id)
                item = item with { RecurrenceId = Zoned(id, id.Value) };
            return properties.Fault is { } fault ? throw fault : WithTimes(item, properties);
        }
        catch (BrokenPropertyException fault)
        {
            return [item with { Fault = fault }];
        }
    }

    private static RepeatRule? Rule(Properties properties)
    {
        try
        {
            var rules = properties
                .All("RRULE")
                .Select(rule => RepeatRule.Parse(rule.Value))
                .Distinct()
                .ToList();
            return rules.Count > 1
                ? throw new BrokenPropertyException("RRULE", "An event can have only one rule.")
                : rules.FirstOrDefault();
        }
        catch (FormatException fault)
        {
            throw new BrokenPropertyException("RRULE", fault.Message);
        }
    }

    /// <summary>
    /// Outlook ends an all-day series at its last day's local midnight, written in UTC.
    /// </summary>
    private static RepeatRule? EndedOnItsDay(RepeatRule? rule, IcsEvent item) =>
        item.Start.Form == TimeForm.Date
        && rule is not null
        && FeedBridge.PartsOf(rule).Until is { Kind: DateTimeKind.Utc, Year: < 9999 } until
        && IcsValues.IsEasternMidnight(until.Ticks)
            ? FeedBridge.EndingOn(rule, DateOnly.FromDateTime(until).AddDays(1))
            : rule;

    private static Period Duration(string property, string text) =>
        IcsValues.Duration(text)
        ?? throw new BrokenPropertyException(
            property,
            $"'{IcsValues.Short(text)}' is no duration such as PT1H30M."
        );

    private List<IcsEvent> WithTimes(IcsEvent item, Properties properties)
    {
        if (properties.First("EXRULE") is not null)
            throw new BrokenPropertyException(
                "EXRULE",
                "RFC 5545 has dropped it, and it is not supported. Use EXDATE."
            );
        if (
            "THISANDFUTURE".Equals(
                properties.First("RECURRENCE-ID")?.Range,
                StringComparison.OrdinalIgnoreCase
            )
        )
            throw new BrokenPropertyException(
                "RECURRENCE-ID",
                "RANGE=THISANDFUTURE is not supported. Split the series in two."
            );

        var start =
            properties.First("DTSTART") is { } given ? Zoned(given, given.Value)
            : item.IsOverride ? item.RecurrenceId
            : throw new BrokenPropertyException("DTSTART", "It is missing.");
        item = item with
        {
            Start = start.IsInstant ? new(TimeForm.WallClock, start.Ticks) : start,
            Zone = start.Zone,
        };
        item =
            properties.First("DTEND") is { } end
                ? item with
                {
                    End = EndOf(item, Zoned(end, end.Value)),
                }
            : properties.First("DURATION") is { } length
                ? item with
                {
                    Duration = Duration("DURATION", length.Value),
                }
            : item;
        return item.IsOverride ? [item] : WithRepeats(item, properties);
    }

    /// <summary>
    /// Left on the wall clock where it can be, so that an end after a skipped hour is not taken to
    /// be before its start.
    /// </summary>
    private static EventTime EndOf(IcsEvent item, EventTime end) =>
        end.IsInstant && (item.Zone is null || end.Zone == item.Zone)
            ? new(TimeForm.WallClock, end.Ticks)
            : end;

    private List<IcsEvent> WithRepeats(IcsEvent item, Properties properties)
    {
        IEnumerable<(Property Property, string Text)> Listed(string name) =>
            properties
                .All(name)
                .SelectMany(list =>
                    list.Value.Split(
                            ',',
                            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
                        )
                        .Select(text => (list, text))
                );

        var excluded = Listed("EXDATE")
            .Select(date => Revisions.StartIn(item, Zoned(date.Property, date.Text)))
            .ToArray();
        var (added, events) = (new List<EventTime>(), new List<IcsEvent>());
        var gone = new Lazy<HashSet<long>>(() => [.. excluded.Select(time => time.UtcTicks)]);
        foreach (var (property, text) in Listed("RDATE"))
        {
            var parts = text.Split('/', 2);
            var start = Revisions.StartIn(item, Zoned(property, parts[0]));
            if (parts is not [_, var end])
                added.Add(start);
            else if (!gone.Value.Contains(start.UtcTicks))
            {
                var period = item with
                {
                    RecurrenceId = start,
                    Start = start,
                    Sequence = int.MinValue,
                };
                events.Add(
                    end.Contains('P')
                        ? period with
                        {
                            End = default,
                            Duration = Duration("RDATE", end),
                        }
                        : period with
                        {
                            End = Zoned(property, end),
                        }
                );
            }
        }
        return
        [
            item with
            {
                Rule = EndedOnItsDay(Rule(properties), item),
                Excluded = excluded,
                Added = [.. added],
            },
            .. events,
        ];
    }

    /// <summary>A date, a floating time, or a time as written together with its zone.</summary>
    private EventTime Zoned(Property property, string text)
    {
        var time = IcsValues.Time(text);
        if (!time.HasValue)
            throw new BrokenPropertyException(
                property.Name,
                $"'{IcsValues.Short(text)}' is no date or time such as 20260609 or 20260609T080000."
            );
        if (time.Form == TimeForm.Date || (property.IsDate && Epoch.TickOfDay(time.Ticks) == 0))
            return EventTime.OfDay(time.Day);
        if (time.IsInstant)
            return new(TimeForm.Zoned, time.Ticks, 0, DateTimeZone.Utc);
        if (property.ZoneId is not { } id)
            return time;
        var clock = zones.Find(id, property.Name);
        return new(
            TimeForm.Zoned,
            time.Ticks,
            (int)((time.Ticks - clock.ToUtc(time.Ticks)) / TimeSpan.TicksPerSecond),
            clock.Zone
        );
    }
}
