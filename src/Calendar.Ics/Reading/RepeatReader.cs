using Calendaring.Bridges.Feeds;
using Calendaring.Ics.Syntax;
using Calendaring.Ics.Values;
using Calendaring.Time;

namespace Calendaring.Ics.Reading;

/// <summary>Reads how an event repeats: its RRULE, EXDATEs and RDATEs.</summary>
internal sealed class RepeatReader(TimeReader times)
{
    /// <summary>
    /// The event with its repeats, and then an override for each RDATE that is a period, since a
    /// series has only one length.
    /// </summary>
    /// <exception cref="BrokenPropertyException">One of those properties is broken.</exception>
    public List<IcsEvent> Read(IcsEvent item, Properties properties)
    {
        var excluded = ReadExcluded(item, properties);
        var added = new List<EventTime>();
        var periods = new List<IcsEvent>();
        HashSet<long>? excludedTicks = null;
        foreach (var (property, text) in ListedValues(properties, "RDATE"))
        {
            var parts = text.Split('/', count: 2);
            var start = ReadStart(item, property, parts[0]);
            if (parts is not [_, var endOrDuration])
            {
                added.Add(start);
                continue;
            }

            excludedTicks ??= [.. excluded.Select(time => time.UtcTicks)];
            if (!excludedTicks.Contains(start.UtcTicks))
                periods.Add(ReadPeriod(item, start, property, endOrDuration));
        }

        var rule = ReadRule(properties);
        if (rule is not null && item.IsAllDay)
            rule = EndedOnItsDay(rule);

        var series = item with { Rule = rule, Excluded = excluded, Added = [.. added] };
        return [series, .. periods];
    }

    /// <summary>Each value of each property of that name.</summary>
    private static IEnumerable<(Property Property, string Text)> ListedValues(
        Properties properties,
        string name
    )
    {
        const StringSplitOptions Tidied =
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

        foreach (var property in properties.All(name))
        {
            foreach (var text in property.Value.Split(',', Tidied))
                yield return (property, text);
        }
    }

    /// <summary>Null if there is none. The same rule may be given more than once.</summary>
    private static RepeatRule? ReadRule(Properties properties)
    {
        var rules = properties.All("RRULE").Select(ParseRule).Distinct().ToList();
        if (rules.Count > 1)
            throw new BrokenPropertyException("RRULE", "An event can have only one rule.");

        return rules.FirstOrDefault();
    }

    private static RepeatRule ParseRule(Property property)
    {
        try
        {
            return RepeatRule.Parse(property.Value);
        }
        catch (FormatException fault)
        {
            throw new BrokenPropertyException(property.Name, fault.Message);
        }
    }

    /// <summary>
    /// Outlook ends an all-day series at its last day's local midnight, written in UTC.
    /// </summary>
    private static RepeatRule EndedOnItsDay(RepeatRule rule)
    {
        if (FeedBridge.PartsOf(rule).Until is not { Kind: DateTimeKind.Utc } until)
            return rule;

        var meansForever = until.Year == DateTime.MaxValue.Year;
        if (meansForever || !IcsTime.IsEasternMidnight(until.Ticks - Epoch.BclTicks))
            return rule;

        return FeedBridge.EndingOn(rule, DateOnly.FromDateTime(until).AddDays(1));
    }

    private EventTime[] ReadExcluded(IcsEvent series, Properties properties)
    {
        var excluded = new List<EventTime>();
        foreach (var (property, text) in ListedValues(properties, "EXDATE"))
            excluded.Add(ReadStart(series, property, text));
        return [.. excluded];
    }

    private EventTime ReadStart(IcsEvent series, Property property, string text) =>
        SeriesStarts.InTermsOf(series, times.ReadTime(property, text));

    private IcsEvent ReadPeriod(
        IcsEvent series,
        EventTime start,
        Property property,
        string endOrDuration
    )
    {
        // With the lowest sequence number, it gives way to any real override of that occurrence.
        var period = series with { RecurrenceId = start, Start = start, Sequence = int.MinValue };

        var isDuration = endOrDuration.Contains('P');
        if (!isDuration)
            return period with { End = times.ReadTime(property, endOrDuration) };

        var duration = TimeReader.ReadDuration(property, endOrDuration);
        return period with { End = default, Duration = duration };
    }
}
