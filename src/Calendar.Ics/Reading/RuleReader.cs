using Calendaring.Bridges.Feeds;
using Calendaring.Ics.Syntax;
using Calendaring.Ics.Values;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Ics.Reading;

/// <summary>Reads the RRULEs of one VCALENDAR's events.</summary>
internal sealed class RuleReader(Warnings warnings)
{
    private const int MaxRules = 16;
    private const int MaxKnownRules = 1_000;

    /// <summary>Many events have the same rule.</summary>
    private readonly Dictionary<string, RepeatRule> known = [];

    /// <summary>The last time that UNTIL allows, on the series' clock; null if there is no UNTIL.</summary>
    public static long? WallUntil(RepeatRule rule, IcsEvent series)
    {
        var parts = FeedBridge.PartsOf(rule);
        if (parts.Until is not { } until)
            return null;

        var ticks = until.Ticks - Epoch.BclTicks;
        if (parts.UntilIsDate)
            return ticks + TimeSpan.TicksPerDay - 1;

        var isUtc = until.Kind == DateTimeKind.Utc;
        return isUtc && series.Zone is { } zone ? new ZoneClock(zone).ToWall(ticks) : ticks;
    }

    /// <summary>An event's different rules.</summary>
    /// <exception cref="BrokenPropertyException">One of them is broken.</exception>
    public List<RepeatRule> Read(IcsEvent item, Properties properties)
    {
        var rules = new List<RepeatRule>();
        foreach (var property in properties.All(PropertyName.Rule))
        {
            if (Read(item, property) is not { } rule || rules.Contains(rule))
                continue;
            if (rules.Count == MaxRules)
                throw new BrokenPropertyException(
                    property,
                    $"The event has more than the limit of {MaxRules} rules."
                );
            if (item.IsAllDay && FeedBridge.PartsOf(rule).Frequency < Frequency.Daily)
                throw new BrokenPropertyException(
                    property,
                    "FREQ is finer than a day, but the event is all-day."
                );

            rules.Add(rule);
        }
        return rules;
    }

    private static RepeatRule Parse(Property property, string text)
    {
        try
        {
            return RepeatRule.Parse(text);
        }
        catch (FormatException fault)
        {
            throw new BrokenPropertyException(property, fault.Message);
        }
    }

    /// <summary>Null if it says that the event does not repeat.</summary>
    private RepeatRule? Read(IcsEvent item, Property property)
    {
        var text = property.Text;
        if (!known.TryGetValue(text, out var rule) && !RepeatRule.TryParse(text, out rule))
            return ReadMended(item, property, text);

        if (known.Count < MaxKnownRules)
            known[text] = rule;
        return EndedOnItsDay(rule, item, property);
    }

    private RepeatRule? ReadMended(IcsEvent item, Property property, string text)
    {
        var (mended, count) =
            text.Length > RuleParser.MaxLength ? (text, null) : RuleSlips.Mend(text);
        var rule =
            mended.Length == 0 ? null : EndedOnItsDay(Parse(property, mended), item, property);
        if (rule is not null && count is not null)
            rule = FeedBridge.EndingFirst(
                rule,
                count.Value,
                item.Start.Ticks,
                WallUntil(rule, item)!.Value
            );

        var meaning = rule is null ? "no rule" : IcsText.Excerpt(rule.ToString());
        warnings.AddMended(property, $"'{IcsText.Excerpt(text)}' was read as {meaning}.");
        return rule;
    }

    /// <summary>Outlook ends an all-day series at its last day's local midnight, written in UTC.</summary>
    private RepeatRule EndedOnItsDay(RepeatRule rule, IcsEvent item, Property property)
    {
        if (
            !item.IsAllDay
            || FeedBridge.PartsOf(rule).Until is not { Kind: DateTimeKind.Utc, Year: < 9999 } until
        )
            return rule;

        var written = new EventTime(
            TimeForm.Zoned,
            until.Ticks - Epoch.BclTicks,
            offsetSeconds: 0,
            DateTimeZone.Utc
        );
        var lastDay = SeriesStarts.DayMeantBy(written, item.Origin.Calendar.SuggestedZone);
        if (lastDay == written.Day)
            return rule;

        warnings.AddMended(
            property,
            $"Its UNTIL is in UTC, and was taken to mean the day {EventTime.OfDay(lastDay)}."
        );
        return FeedBridge.EndingOn(rule, Epoch.ToDate(lastDay).ToDateOnly());
    }
}
