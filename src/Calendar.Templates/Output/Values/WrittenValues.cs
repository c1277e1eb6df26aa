using System.Globalization;
using NodaTime.Text;

namespace Calendaring.Templates.Output.Values;

/// <summary>
/// Templates have no literals for enums, dates, times or durations. Text that is compared with one
/// of those is read as one.
/// </summary>
internal static class WrittenValues
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private static readonly string[] TimeFormats = ["HH:mm", "HH:mm:ss.FFFFFFF"];

    private static readonly string[] WallFormats =
    [
        .. TimeFormats.Select(time => $"yyyy-MM-dd'T'{time}"),
        .. TimeFormats.Select(time => $"yyyy-MM-dd {time}"),
    ];

    private static readonly string[] OffsetFormats = [.. WallFormats.Select(wall => wall + "K")];

    private static readonly DurationPattern[] DurationPatterns =
    [
        DurationPattern.CreateWithInvariantCulture("-H:mm"),
        DurationPattern.CreateWithInvariantCulture("-H:mm:ss"),
    ];

    /// <summary>What the text spells, of the other value's kind; null if it spells none.</summary>
    public static object? ReadLike(object other, string text) =>
        other switch
        {
            Enum => ReadMember(other.GetType(), text),
            _ when Durations.IsDuration(other) => ReadDuration(text),
            _ when TimeValues.AsTime(other).HasValue => ReadTime(text),
            _ when TimeValues.AsTimeOfDay(other).HasValue => ReadTimeOfDay(text),
            _ => null,
        };

    private static object? ReadMember(Type type, string name) =>
        Enum.IsDefined(type, name) ? Enum.Parse(type, name) : null;

    private static Duration? ReadDuration(string text) =>
        DurationPatterns
            .Select(pattern => pattern.Parse(text))
            .FirstOrDefault(result => result.Success)
            ?.Value;

    private static TimeOnly? ReadTimeOfDay(string text) =>
        TimeOnly.TryParseExact(text, TimeFormats, Invariant, DateTimeStyles.None, out var time)
            ? time
            : null;

    /// <summary>ISO 8601. With no offset, it is a time on the calendar's wall clock.</summary>
    private static object? ReadTime(string text)
    {
        const DateTimeStyles Exact = DateTimeStyles.None;

        if (DateOnly.TryParseExact(text, "yyyy-MM-dd", Invariant, Exact, out var date))
            return date;
        if (DateTime.TryParseExact(text, WallFormats, Invariant, Exact, out var wall))
            return LocalDateTime.FromDateTime(wall);
        if (DateTimeOffset.TryParseExact(text, OffsetFormats, Invariant, Exact, out var instant))
            return instant;
        return null;
    }
}
