using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using Calendaring.Time;

namespace Calendaring;

/// <summary>Times, durations and offsets as RFC 5545 writes them.</summary>
internal static partial class IcsValues
{
    private static readonly SearchValues<char> Controls = SearchValues.Create([
        .. Enumerable
            .Range(0, 32)
            .Append(127)
            .Where(code => code != '\t')
            .Select(code => (char)code),
    ]);
    private static readonly string[] TimeFormats =
    [
        "yyyyMMdd'T'HHmmss",
        "yyyyMMdd",
        "yyyyMMdd'T'HHmm",
    ];

    public static string Short(string text) => text.Length > 60 ? text[..60] + "…" : text;

    /// <summary>
    /// The format has no way to hold a control character, so each becomes a space.
    /// </summary>
    public static string Printable(string text) =>
        text.AsSpan().ContainsAny(Controls)
            ? string.Create(text.Length, text, (span, given) =>
                given.AsSpan().ReplaceAny(span, Controls, ' ')
            )
            : text;

    /// <summary>A date, a wall-clock time or a UTC time; none if it is none of those.</summary>
    public static EventTime Time(string text)
    {
        var digits = text.Trim().ToUpperInvariant();
        var isUtc = digits.EndsWith('Z');
        digits = isUtc ? digits[..^1] : digits;
        if (
            !DateTime.TryParseExact(
                digits is [.., '6', '0'] and { Length: 15 } ? digits[..^2] + "59" : digits,
                TimeFormats,
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var time
            )
        )
            return default;
        return new(
            digits.Length == 8 ? TimeForm.Date
                : isUtc ? TimeForm.Utc
                : TimeForm.WallClock,
            time.Ticks - Epoch.BclTicks
        );
    }

    /// <summary>To the second, and within the years that the format has.</summary>
    public static string Format(long ticks, bool isDate = false) =>
        new DateTime(Math.Clamp(ticks + Epoch.BclTicks, 0, DateTime.MaxValue.Ticks)).ToString(
            TimeFormats[isDate ? 1 : 0],
            CultureInfo.InvariantCulture
        );

    public static Period? Duration(string text)
    {
        var match = DurationPattern().Match(text.Trim());
        int Part(int group) =>
            match.Groups[group].Success
                ? int.Parse(
                    match.Groups[1].Value + match.Groups[group].Value,
                    CultureInfo.InvariantCulture
                )
                : 0;
        return match.Success
            ? new PeriodBuilder
            {
                Weeks = Part(2),
                Days = Part(3),
                Hours = Part(4),
                Minutes = Part(5),
                Seconds = Part(6),
            }.Build()
            : null;
    }

    /// <summary>In seconds.</summary>
    public static int? Offset(string? text)
    {
        var match = OffsetPattern().Match(text?.Trim() ?? "");
        int Part(int group) =>
            match.Groups[group].Success
                ? int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture)
                : 0;
        return match.Success
            ? (match.Groups[1].Value == "-" ? -1 : 1) * (Part(2) * 3600 + Part(3) * 60 + Part(4))
            : null;
    }

    public static string Format(Offset offset) =>
        offset.ToString(
            offset.Seconds % 60 == 0 ? "+HHmm" : "+HHmmss",
            CultureInfo.InvariantCulture
        );

    [GeneratedRegex(
        "^([-+]?)P(?=.*[0-9])(?:([0-9]{1,9})W)?(?:([0-9]{1,9})D)?(?:T(?:([0-9]{1,9})H)?(?:([0-9]{1,9})M)?(?:([0-9]{1,9})S)?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DurationPattern();

    [GeneratedRegex("^([-+]?)(0[0-9]|1[0-7]):?([0-5][0-9])([0-5][0-9])?$")]
    private static partial Regex OffsetPattern();

    /// <summary>
    /// Whether a UTC time looks like the next day's midnight somewhere east of Greenwich.
    /// </summary>
    public static bool IsEasternMidnight(long ticks) =>
        Epoch.MinuteOfDay(ticks) is > 720 and var minute && minute % 15 == 0;
}
