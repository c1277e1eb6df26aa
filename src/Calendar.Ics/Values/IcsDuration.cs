using System.Globalization;
using System.Text.RegularExpressions;

namespace Calendaring.Ics.Values;

/// <summary>DURATION values, such as P2D and PT1H30M.</summary>
internal static partial class IcsDuration
{
    private static readonly (string Group, int Seconds)[] ElapsedUnits =
    [
        ("hours", NodaConstants.SecondsPerHour),
        ("minutes", NodaConstants.SecondsPerMinute),
        ("seconds", 1),
    ];

    /// <summary>Null if the text is no duration. A sign applies to every part.</summary>
    public static Period? Parse(string text)
    {
        var match = Pattern().Match(text.Trim());
        if (!match.Success)
            return null;

        var sign = match.Groups["sign"].ValueSpan is "-" ? -1 : 1;
        var period = new PeriodBuilder
        {
            Weeks = sign * match.NumberOrZero("weeks"),
            Days = sign * match.NumberOrZero("days"),
            Hours = sign * match.NumberOrZero("hours"),
            Minutes = sign * match.NumberOrZero("minutes"),
            Seconds = sign * match.NumberOrZero("seconds"),
        };
        return period.Build();
    }

    /// <summary>
    /// The same, of one with a missing or misplaced P or T, with spaces or a fraction, or with no
    /// part at all. Null too if it could count months.
    /// </summary>
    public static Period? ParseLoosely(string text)
    {
        var match = LoosePattern().Match(text.Replace(" ", "", StringComparison.Ordinal));
        if (!match.Success)
            return null;

        var elapsed = 0.0;
        foreach (var (unit, seconds) in ElapsedUnits)
        {
            if (match.Groups[unit] is { Success: true } amount)
                elapsed += seconds * double.Parse(amount.ValueSpan, CultureInfo.InvariantCulture);
        }

        var days =
            match.NumberOrZero("weeks") * NodaConstants.DaysPerWeek + match.NumberOrZero("days");
        return Period.FromDays(days) + Period.FromSeconds((long)Math.Round(elapsed));
    }

    /// <summary>The length of an all-day event.</summary>
    public static string FormatDays(long days) =>
        string.Create(CultureInfo.InvariantCulture, $"P{days}D");

    /// <summary>Days on the wall clock, if any, and then elapsed time.</summary>
    public static string Format(long days, long elapsedSeconds)
    {
        var start = days > 0 ? FormatDays(days) : "P";
        var (allMinutes, seconds) = Math.DivRem(elapsedSeconds, TimeSpan.SecondsPerMinute);
        var (hours, minutes) = Math.DivRem(allMinutes, TimeSpan.MinutesPerHour);
        return string.Create(CultureInfo.InvariantCulture, $"{start}T{hours}H{minutes}M{seconds}S");
    }

    [GeneratedRegex(
        """
            ^ (?<sign>[-+]?) P
            (?=.*[0-9])                   # It has at least one part.
            (?: (?<weeks>[0-9]{1,9}) W )? # Nine digits always fit an int.
            (?: (?<days>[0-9]{1,9}) D )?
            (?: T
                (?: (?<hours>[0-9]{1,9}) H )?
                (?: (?<minutes>[0-9]{1,9}) M )?
                (?: (?<seconds>[0-9]{1,9}) S )?
            )? $
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Pattern();

    [GeneratedRegex(
        """
            ^ [+]? (?=.) P?
            (?: 0+Y )? (?: 0+M (?=[0-9]+[WD]|T) )?     # No years and no months.
            (?<time>T)?
            (?: (?<weeks>[0-9]{1,6}) W )?
            (?: (?<days>[0-9]{1,6}) D )?
            (?<time>T)?
            (?: (?<hours>[0-9]{1,6}(?:[.][0-9]+)?) (?<time>H) )?
            (?(time) | (?! [0-9.]+ M $ ) )             # Alone, an M may be months.
            (?: (?<minutes>[0-9]{1,6}(?:[.][0-9]+)?) M )?
            (?: (?<seconds>[0-9]{1,9}(?:[.][0-9]+)?) S )? $
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex LoosePattern();
}
