using System.Globalization;
using System.Text.RegularExpressions;

namespace Calendaring.Ics.Values;

/// <summary>UTC-OFFSET values, such as +0200.</summary>
internal static partial class IcsOffset
{
    /// <summary>
    /// Null if the text is no offset, or is 18 hours or more. A plus may be left out, and a colon
    /// may follow the hours.
    /// </summary>
    public static Offset? Parse(string? text)
    {
        var match = Pattern().Match(text?.Trim() ?? "");
        if (!match.Success)
            return null;

        var size = Offset.FromSeconds(
            match.NumberOrZero("hours") * NodaConstants.SecondsPerHour
                + match.NumberOrZero("minutes") * NodaConstants.SecondsPerMinute
                + match.NumberOrZero("seconds")
        );
        return match.Groups["sign"].ValueSpan is "-" ? -size : size;
    }

    /// <summary>Seconds are written only if there are some.</summary>
    public static string Format(Offset offset)
    {
        var isWholeMinutes = offset.Seconds % NodaConstants.SecondsPerMinute == 0;
        return offset.ToString(isWholeMinutes ? "+HHmm" : "+HHmmss", CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(
        """
            ^ (?<sign>[-+]?)
            (?<hours>0[0-9]|1[0-7]) :?
            (?<minutes>[0-5][0-9])
            (?<seconds>[0-5][0-9])? $
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Pattern();
}
