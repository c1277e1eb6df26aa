using Calendaring.Ics.Syntax;
using Calendaring.Ics.Values;
using Calendaring.Time;

namespace Calendaring.Ics.TimeZones;

/// <summary>
/// A STANDARD or DAYLIGHT part of a VTIMEZONE: an offset, and the instants at which it comes into
/// force.
/// </summary>
/// <param name="From">The offset before each onset, which the part's times are written in.</param>
/// <param name="To">The offset after it.</param>
/// <param name="Onsets">Those that DTSTART and RDATE list, in UTC ticks.</param>
/// <param name="Rule">Makes further onsets; null if there is no RRULE.</param>
internal sealed record Observance(Offset From, Offset To, long[] Onsets, ObservanceRule? Rule)
{
    /// <summary>Stands in for a missing DTSTART: the part has always applied.</summary>
    private const string DefaultStart = "16010101T000000";

    public IEnumerable<OffsetChange> ListedChanges =>
        Onsets.Select(onset => new OffsetChange(onset, To));

    /// <exception cref="FormatException">It is broken.</exception>
    public static Observance Read(Properties properties)
    {
        if (IcsOffset.Parse(properties.Text(PropertyName.OffsetTo)) is not { } to)
            throw new FormatException("TZOFFSETTO is missing or is no offset.");
        var from = IcsOffset.Parse(properties.Text(PropertyName.OffsetFrom)) ?? to;

        var start = ParseOnset(properties.Text(PropertyName.Start) ?? DefaultStart, from);
        var addedDates = properties
            .All(PropertyName.AddedDates)
            .SelectMany(list => list.Text.Split(','));
        long[] onsets = [start, .. addedDates.Select(date => ParseOnset(date, from))];

        var rule = properties.Text(PropertyName.Rule) is { } text
            ? new ObservanceRule(RepeatRule.Parse(RuleSlips.Mend(text).Rule), start, from, to)
            : null;
        return new Observance(from, to, onsets, rule);
    }

    private static long ParseOnset(string text, Offset offset)
    {
        var time = IcsTime.ParseLoosely(text);
        if (!time.HasValue)
            throw new FormatException($"'{IcsText.Excerpt(text)}' is no time.");

        return Epoch.Clamp(time.IsInstant ? time.Ticks : time.Ticks - offset.Ticks);
    }
}
