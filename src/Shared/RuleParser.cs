using System.Globalization;
using static System.FormattableString;

namespace Calendaring.Shared;

/// <summary>
/// Reads the RRULE grammar of RFC 5545, section 3.3.10, as people paste it. The analyzer and the
/// runtime share it.
/// </summary>
internal static class RuleParser
{
    public const int MaxLength = 10_000;

    private const string Prefix = "RRULE:";

    /// <summary>A message quotes no more of the rule than this.</summary>
    private const int MaxQuotedLength = 40;

    private const int LeapSecond = 60;
    private const int MostDaysInMonth = 31;
    private const int MostDaysInYear = 366;
    private const int MostWeeksInYear = 53;

    private static readonly string[] UntilFormats = ["yyyyMMdd", "yyyyMMdd'T'HHmmss"];

    private static readonly string[] PartNames =
    [
        "FREQ",
        "INTERVAL",
        "COUNT",
        "UNTIL",
        "BYSECOND",
        "BYMINUTE",
        "BYHOUR",
        "BYDAY",
        "BYMONTHDAY",
        "BYYEARDAY",
        "BYWEEKNO",
        "BYMONTH",
        "BYSETPOS",
        "WKST",
    ];

    /// <exception cref="FormatException">The message names the bad part.</exception>
    public static RuleParts Parse(string text)
    {
        if (text.Length > MaxLength)
        {
            throw new FormatException(
                Invariant($"The rule is longer than the limit of {MaxLength:N0} characters.")
            );
        }

        var rule = new RuleParts();
        var names = new HashSet<string>();
        foreach (var written in Normalize(text).Split([';'], StringSplitOptions.RemoveEmptyEntries))
        {
            var part = SplitPart(written);
            if (!names.Add(part.Name))
                throw new FormatException($"{part.Name} is given twice.");

            rule = With(rule, part);
        }

        if (!names.Contains("FREQ"))
            throw new FormatException("FREQ is missing. Start with one, as in FREQ=WEEKLY.");
        if (FindConflict(rule) is { } conflict)
            throw new FormatException(conflict);

        return rule;
    }

    /// <summary>The rule in capitals, with no white space and no prefix.</summary>
    private static string Normalize(string text)
    {
        var words = text.Split(separator: (char[]?)null);
        var plain = string.Concat(words).ToUpperInvariant();
        var hasPrefix = plain.StartsWith(Prefix, StringComparison.Ordinal);
        return hasPrefix ? plain.Substring(Prefix.Length) : plain;
    }

    private static Part SplitPart(string text)
    {
        var equalsSign = text.IndexOf('=');
        if (equalsSign < 0)
        {
            throw new FormatException(
                $"'{Shorten(text)}' is not a part of a rule. Write NAME=VALUE, as in FREQ=WEEKLY."
            );
        }

        return new Part(text.Substring(0, equalsSign), text.Substring(equalsSign + 1));
    }

    private static RuleParts With(RuleParts rule, Part part) =>
        part.Name switch
        {
            "FREQ" => rule with { Frequency = (Frequency)IndexIn(RuleParts.Frequencies, part) },
            "INTERVAL" => rule with { Interval = Number(part, least: 1, most: int.MaxValue) },
            "COUNT" => rule with { Count = Number(part, least: 1, most: int.MaxValue) },
            "UNTIL" => WithUntil(rule, part),
            "BYSECOND" => rule with { Seconds = Numbers(part, least: 0, most: LeapSecond) },
            "BYMINUTE" => rule with { Minutes = Numbers(part, least: 0, most: 59) },
            "BYHOUR" => rule with { Hours = Numbers(part, least: 0, most: 23) },
            "BYDAY" => rule with { Days = RuleDay.Sorted(part.Items.Select(Day).Distinct()) },
            "BYMONTHDAY" => rule with { MonthDays = FromEitherEnd(part, MostDaysInMonth) },
            "BYYEARDAY" => rule with { YearDays = FromEitherEnd(part, MostDaysInYear) },
            "BYWEEKNO" => rule with { Weeks = FromEitherEnd(part, MostWeeksInYear) },
            "BYMONTH" => rule with { Months = Numbers(part, least: 1, most: 12) },
            "BYSETPOS" => rule with { Positions = FromEitherEnd(part, MostDaysInYear) },
            "WKST" => rule with { WeekStart = Weekday(part) },

            // These say nothing new: the defaults of RFC 7529, and private extensions.
            "RSCALE" when part.Value == "GREGORIAN" => rule,
            "SKIP" when part.Value == "OMIT" => rule,
            ['X', '-', ..] => rule,

            _ => throw UnknownPart(part),
        };

    /// <summary>Why the parts cannot go together; null if they can.</summary>
    private static string? FindConflict(RuleParts rule)
    {
        var frequency = rule.Frequency;
        if (rule.Count is not null && rule.Until is not null)
            return "COUNT and UNTIL cannot both end one rule. Remove one.";

        if (rule.Weeks.Length > 0 && frequency != Frequency.Yearly)
            return "BYWEEKNO needs FREQ=YEARLY.";

        if (rule.YearDays.Length > 0 && frequency is >= Frequency.Daily and <= Frequency.Monthly)
            return "BYYEARDAY cannot go with a daily, weekly or monthly FREQ.";

        if (rule.MonthDays.Length > 0 && frequency == Frequency.Weekly)
            return "BYMONTHDAY cannot go with FREQ=WEEKLY.";

        var mayNumberDays = frequency >= Frequency.Monthly && rule.Weeks.Length == 0;
        if (!mayNumberDays && rule.Days.Any(day => day.IsNumbered))
        {
            return "BYDAY can number its weekdays only in a monthly or yearly rule "
                + "with no BYWEEKNO.";
        }

        return null;
    }

    private static RuleParts WithUntil(RuleParts rule, Part part)
    {
        var digits = part.Value.Replace("-", "").Replace(":", "").TrimEnd('Z');
        var isValid = DateTime.TryParseExact(
            digits,
            UntilFormats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var until
        );
        if (!isValid)
            throw BadValue(part, "but takes a date or a time, as in 20270105 or 20270105T090000Z");

        var hasTime = part.Value.Contains("T");
        var isUtc = hasTime && part.Value is [.., 'Z'];
        var kind = isUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified;
        return rule with { Until = DateTime.SpecifyKind(until, kind), UntilIsDate = !hasTime };
    }

    /// <summary>A weekday's code, perhaps after a number: TU, 2TU or -1TU.</summary>
    private static RuleDay Day(Part item)
    {
        var codeStart = item.Value.TakeWhile(character => !char.IsLetter(character)).Count();
        var weekday = Weekday(item with { Value = item.Value.Substring(codeStart) });
        if (codeStart == 0)
            return RuleDay.Every(weekday);

        var nth = item with { Value = item.Value.Substring(0, codeStart) };
        return new RuleDay(Number(nth, -MostWeeksInYear, MostWeeksInYear), weekday);
    }

    private static DayOfWeek Weekday(Part part) => (DayOfWeek)IndexIn(WeekdayCodes.All, part);

    private static int IndexIn(string[] known, Part part)
    {
        var index = Array.IndexOf(known, part.Value);
        if (index < 0)
            throw BadValue(part, $"which is none of {string.Join(", ", known)}");

        return index;
    }

    private static int[] FromEitherEnd(Part part, int most) => Numbers(part, -most, most);

    private static int[] Numbers(Part part, int least, int most)
    {
        var numbers = part.Items.Select(item => Number(item, least, most));
        return [.. numbers.Distinct().OrderBy(number => number)];
    }

    /// <summary>A range with negative numbers counts from either end, and has no zero.</summary>
    private static int Number(Part part, int least, int most)
    {
        var isNumber = int.TryParse(
            part.Value,
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out var number
        );
        var lacksZero = least < 0;
        var isInRange = number >= least && number <= most && !(lacksZero && number == 0);
        if (isNumber && isInRange)
            return number;

        var gap = lacksZero ? ", other than 0" : "";
        throw BadValue(part, Invariant($"but takes whole numbers from {least} to {most}{gap}"));
    }

    private static FormatException BadValue(Part part, string reason) =>
        new($"{part.Name} has '{Shorten(part.Value)}', {reason}.");

    /// <summary>The part that a name is, or was meant to be; null if none is near.</summary>
    public static string? NearestPart(string name) => Names.Nearest(name, PartNames);

    private static FormatException UnknownPart(Part part) =>
        new(
            $"'{Shorten(part.Name)}={Shorten(part.Value)}' is not a part of an RFC 5545 rule."
                + Names.Offer(NearestPart(part.Name))
        );

    private static string Shorten(string text) =>
        text.Length > MaxQuotedLength ? text.Substring(0, MaxQuotedLength) + "…" : text;

    /// <summary>One NAME=VALUE of a rule.</summary>
    private readonly record struct Part(string Name, string Value)
    {
        /// <summary>The part once for each value of its list.</summary>
        public IEnumerable<Part> Items
        {
            get
            {
                foreach (var item in Value.Split(','))
                    yield return new Part(Name, item);
            }
        }
    }
}
