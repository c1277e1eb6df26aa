using System.Globalization;
using System.Text.RegularExpressions;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Ics.Values;

/// <summary>Mends those slips in an RRULE that have only one sensible meaning.</summary>
internal static partial class RuleSlips
{
    private const int WeekdayCodeLength = 2;

    /// <summary>The rule without its slips, and any COUNT that stood beside an UNTIL.</summary>
    /// <returns>An empty rule if it says that there is none.</returns>
    public static (string Rule, int? Count) Mend(string text)
    {
        var plain = string.Concat(text.Split()).ToUpperInvariant();
        var parts = PartSeparator()
            .Split(plain.Replace("RRULE:", "", StringComparison.Ordinal))
            .Select(MendPart)
            .Where(part => !SaysNothing().IsMatch(part))
            .Distinct()
            .ToList();
        if (parts.Exists(part => part is "FREQ=NONE" or "FREQ=NEVER" or "FREQ=ONCE"))
            return ("", Count: null);

        var hasUntil = parts.Exists(part => part.StartsWith("UNTIL=", StringComparison.Ordinal));
        var counts = parts.FindAll(part => part.StartsWith("COUNT=", StringComparison.Ordinal));
        if (
            !hasUntil
            || counts is not [var part]
            || !int.TryParse(part["COUNT=".Length..], CultureInfo.InvariantCulture, out var count)
        )
            return (string.Join(';', parts), Count: null);

        parts.Remove(part);
        return (string.Join(';', parts), count > 0 ? count : null);
    }

    private static string MendPart(string part) =>
        part.Split('=', count: 2) switch
        {
            ["FREQ", "ANNUALLY" or "ANNUAL"] => "FREQ=YEARLY",
            [var word] when RuleParts.Frequencies.Contains(word) => $"FREQ={word}",
            ["UNTIL", var time] => $"UNTIL={MendTime(time)}",
            ["BYDAY" or "WKST", var days] and [var name, _] =>
                $"{name}={MendList(Weekday().Replace(days, CodeOf))}",
            [var name, var list] => $"{name}={MendList(list)}",
            _ => part,
        };

    private static string CodeOf(Match weekday) => weekday.Value[..WeekdayCodeLength];

    private static string MendList(string list) =>
        string.Join(',', list.Split(',', StringSplitOptions.RemoveEmptyEntries));

    private static string MendTime(string text) =>
        IcsTime.ParseLoosely(text) switch
        {
            { Form: TimeForm.Utc } time => IcsTime.FormatUtc(time.Ticks),
            { Form: TimeForm.WallClock } time => IcsTime.FormatWallClock(time.Ticks),
            { Form: TimeForm.Date } date => IcsTime.FormatDate(date.Ticks),
            _ => text,
        };

    /// <summary>A semicolon; or a comma or a colon where the next part begins.</summary>
    [GeneratedRegex(";|[,:](?=[A-Z]+=)")]
    private static partial Regex PartSeparator();

    /// <summary>A part with no value, or with the number that a program has for "not set".</summary>
    [GeneratedRegex(
        "^(?:|[A-Z]+=|COUNT=-1|(?:INTERVAL|BYSETPOS|BYMONTH|BYMONTHDAY|BYYEARDAY|BYWEEKNO)=0)$"
    )]
    private static partial Regex SaysNothing();

    [GeneratedRegex("(?:MON|TUES?|WED(?:NES)?|THU(?:RS?)?|FRI|SAT(?:UR)?|SUN)(?:DAY)?")]
    private static partial Regex Weekday();
}
