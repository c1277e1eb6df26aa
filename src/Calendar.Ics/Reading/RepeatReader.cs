using Calendaring.Bridges.Feeds;
using Calendaring.Ics.Syntax;

namespace Calendaring.Ics.Reading;

/// <summary>Reads how an event repeats: its RRULEs, EXDATEs and RDATEs.</summary>
internal sealed class RepeatReader(TimeReader times, Warnings warnings)
{
    private readonly RuleReader rules = new(warnings);

    public static bool Repeats(Properties properties) =>
        properties.Has(PropertyName.Rule)
        || properties.Has(PropertyName.AddedDates)
        || properties.Has(PropertyName.ExcludedDates);

    /// <summary>
    /// The event with its repeats, and then an override for each RDATE that is a period, since a
    /// series has only one length.
    /// </summary>
    /// <exception cref="BrokenPropertyException">One of those properties is broken.</exception>
    public List<IcsEvent> Read(IcsEvent item, Properties properties)
    {
        var mendedBefore = warnings.MendedCount;
        var ownRules = rules.Read(item, properties);
        var added = new List<EventTime>();
        var periods = new List<IcsEvent>();
        foreach (var (property, range) in ListedValues(properties, PropertyName.AddedDates))
            ReadAdded(item, property, property.Value[range], added, periods);

        var rule = ownRules.Count > 1 ? FeedBridge.UnionOf(ownRules) : ownRules.FirstOrDefault();
        var series = item with { Rule = rule, Added = [.. added] };
        var excluded = ReadExcluded(series, properties);
        var endsEarly =
            rule is not null
            && ownRules.TrueForAll(each => RuleReader.WallUntil(each, item) < item.Start.Ticks);
        if (endsEarly && !item.Origin.Calendar.IsOwn)
        {
            warnings.AddMended(
                properties.First(PropertyName.Rule)!.Value,
                "The series ends before it starts, and is on no day."
            );
            excluded.Add(SeriesStarts.InTermsOf(item, item.Start));
        }

        if (periods.Count > 0)
        {
            var excludedTicks = excluded.Select(time => time.UtcTicks).ToHashSet();
            periods.RemoveAll(period => excludedTicks.Contains(period.Start.UtcTicks));
        }

        // Outlook skips an event that has dates and no rule.
        var isMended = item.Origin.IsMended || warnings.MendedCount > mendedBefore || rule is null;
        return
        [
            series with
            {
                Excluded = [.. excluded],
                Origin = item.Origin with { IsMended = isMended },
            },
            .. periods,
        ];
    }

    /// <summary>Where each value is, in each property of that name.</summary>
    private static List<(Property Property, Range Range)> ListedValues(
        Properties properties,
        PropertyName name
    )
    {
        var values = new List<(Property, Range)>();
        foreach (var property in properties.All(name))
        {
            foreach (var range in property.Value.Split((byte)','))
            {
                if (!property.Value[range].Trim((byte)' ').IsEmpty)
                    values.Add((property, range));
            }
        }
        return values;
    }

    /// <summary>Some programs escape the commas of a list.</summary>
    private static ReadOnlySpan<byte> Unescaped(ReadOnlySpan<byte> value) =>
        value.TrimEnd((byte)'\\');

    private List<EventTime> ReadExcluded(IcsEvent series, Properties properties)
    {
        var excluded = new List<EventTime>();
        foreach (var (property, range) in ListedValues(properties, PropertyName.ExcludedDates))
        {
            var time = times.ReadTime(property, Unescaped(property.Value[range]));
            excluded.Add(SeriesStarts.OccurrenceOf(series, time, property, warnings));
        }
        return excluded;
    }

    private void ReadAdded(
        IcsEvent series,
        Property property,
        ReadOnlySpan<byte> value,
        List<EventTime> added,
        List<IcsEvent> periods
    )
    {
        value = Unescaped(value);
        var slash = value.IndexOf((byte)'/');
        var start = SeriesStarts.InTermsOf(
            series,
            times.ReadTime(property, slash < 0 ? value : value[..slash])
        );
        if (slash < 0)
        {
            added.Add(start);
            return;
        }

        var period = series with { RecurrenceId = start, Start = start, IsPeriod = true };
        var rest = value[(slash + 1)..];
        periods.Add(
            rest.Contains((byte)'P')
                ? period with
                {
                    End = default,
                    Duration = times.ReadDuration(property, rest),
                }
                : period with
                {
                    End = times.ReadTime(property, rest),
                }
        );
    }
}
