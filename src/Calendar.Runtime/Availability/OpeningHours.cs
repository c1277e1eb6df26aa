using System.Runtime.CompilerServices;
using Calendaring.Shared.Hours;
using NodaTime.Extensions;

namespace Calendaring;

/// <summary>When a place is open, on its wall clock. It is immutable.</summary>
public sealed class OpeningHours
{
    private readonly string text;

    private OpeningHours(string text)
    {
        this.text = text;
        Rules = HoursParser.Parse(text);
    }

    internal IReadOnlyList<HoursRule> Rules { get; }

    /// <summary>
    /// Reads a subset of OpenStreetMap's <c>opening_hours</c>, such as
    /// <c>Mo-Fr 08:00-18:00; Dec 24-Jan 01 off</c>. A later rule replaces earlier ones on its days.
    /// </summary>
    /// <exception cref="FormatException">It names what cannot be read, and its column.</exception>
    public static OpeningHours Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        try
        {
            return new OpeningHours(text);
        }
        catch (HoursMistakeException mistake)
        {
            throw new FormatException(mistake.Message);
        }
    }

    /// <summary>
    /// Hours from the rows of a table, which add up. A closing time that is not after its opening
    /// time is on the next day. With no rows, it is never open.
    /// </summary>
    /// <exception cref="ArgumentException">A time is not a whole minute.</exception>
    [OverloadResolutionPriority(1)]
    public static OpeningHours Weekly(
        IEnumerable<(DayOfWeek Day, LocalTime Opens, LocalTime Closes)> rows
    )
    {
        ArgumentNullException.ThrowIfNull(rows);
        var rules = rows.Select(row => $"{Code(row.Day)} {Clock(row.Opens)}-{Clock(row.Closes)}");
        return new OpeningHours(string.Join(", ", rules.DefaultIfEmpty("off")));

        static string Code(DayOfWeek day) =>
            Enum.IsDefined(day)
                ? day.ToString()[..2]
                : throw new ArgumentException($"{day} is no weekday.", nameof(rows));

        static string Clock(LocalTime time)
        {
            if (time.TickOfDay % NodaConstants.TicksPerMinute == 0)
                return FormattableString.Invariant($"{time.Hour:00}:{time.Minute:00}");

            var message = $"{time:o} is not a whole minute. For the end of a day, give midnight.";
            throw new ArgumentException(message, nameof(rows));
        }
    }

    /// <inheritdoc cref="Weekly(IEnumerable{ValueTuple{DayOfWeek, LocalTime, LocalTime}})"/>
    public static OpeningHours Weekly(
        IEnumerable<(DayOfWeek Day, TimeOnly Opens, TimeOnly Closes)> rows
    )
    {
        ArgumentNullException.ThrowIfNull(rows);
        return Weekly(
            rows.Select(row => (row.Day, row.Opens.ToLocalTime(), row.Closes.ToLocalTime()))
        );
    }

    /// <summary>Text that <see cref="Parse"/> reads as the same hours.</summary>
    public override string ToString() => text;
}
