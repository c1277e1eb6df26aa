using System.Globalization;
using static Calendaring.Shared.Hours.MinuteSpan;

namespace Calendaring.Shared.Hours;

/// <summary>
/// Reads a subset of OpenStreetMap's opening_hours. A rule is its dates, its weekdays, its times
/// and "off", in that order, and may leave out any but one of them.
/// </summary>
internal sealed class HoursParser
{
    private const int MaxLength = 100_000;
    private const int DaysPerWeek = 7;

    private const string Forms =
        "A rule has dates (Dec 24), weekdays (Mo-Fr), times (08:00-12:00) or 'off', in that order, "
        + "and ';' comes between rules.";

    private readonly HoursTokens tokens;

    private HoursParser(string text) => tokens = new HoursTokens(text);

    /// <returns>At least one rule.</returns>
    /// <exception cref="HoursMistakeException">The text cannot be read.</exception>
    public static IReadOnlyList<HoursRule> Parse(string text)
    {
        if (text.Length <= MaxLength)
            return new HoursParser(text).ReadRules();

        var message = FormattableString.Invariant(
            $"The opening hours are longer than {MaxLength:N0} characters."
        );
        throw new HoursMistakeException(message, start: 0, text.Length);
    }

    private static DayOfWeek? WeekdayOf(string token) =>
        WeekdayCodes.Find(token.ToUpperInvariant());

    private static bool StartsWeekday(string token) => WeekdayOf(token) is not null;

    private static bool StartsTime(string token) => token.Length > 0 && char.IsDigit(token[0]);

    /// <summary>Null unless it is written as 8:30 or 08:30.</summary>
    private static int? MinuteOf(string token)
    {
        if (token.Split(':') is not [{ Length: 1 or 2 } hours, { Length: 2 } minutes])
            return null;

        var culture = CultureInfo.InvariantCulture;
        var hasHour = int.TryParse(hours, NumberStyles.None, culture, out var hour);
        var hasMinute = int.TryParse(minutes, NumberStyles.None, culture, out var minute);
        if (!hasHour || !hasMinute || minute >= MinutesPerHour)
            return null;
        return hour * MinutesPerHour + minute;
    }

    private List<HoursRule> ReadRules()
    {
        List<HoursRule> rules = [ReadRule(adds: false)];
        while (!tokens.IsAtEnd)
        {
            var adds = tokens.Take(",");
            if (!adds && !tokens.Take(";"))
                throw tokens.Mistake(Forms);

            // A semicolon may end the last rule too.
            if (adds || !tokens.IsAtEnd)
                rules.Add(ReadRule(adds));
        }
        return rules;
    }

    private HoursRule ReadRule(bool adds)
    {
        var dates = ReadList(DateSpanReader.StartsDate, new DateSpanReader(tokens).Read);
        if (dates.Count > 0)
            tokens.Take(":");

        List<DayOfWeek> weekdays =
        [
            .. ReadList(StartsWeekday, ReadWeekdays).SelectMany(days => days),
        ];
        var times = tokens.Take("24/7") ? [WholeDay] : ReadList(IsTime, ReadTimes);
        var isOff = tokens.Take("off") || tokens.Take("closed");

        if (dates.Count + weekdays.Count + times.Count == 0 && !isOff)
            throw tokens.Mistake(Forms);
        return new HoursRule(dates, weekdays, times.Count > 0 ? times : [WholeDay], isOff, adds);

        static bool IsTime(string token) => StartsTime(token) && !DateSpanReader.StartsDate(token);
    }

    /// <summary>A comma before anything else starts a rule that adds to this one.</summary>
    private List<TItem> ReadList<TItem>(Func<string, bool> startsItem, Func<TItem> readItem)
    {
        if (!startsItem(tokens.Current))
            return [];

        List<TItem> items = [readItem()];
        while (tokens.Current == "," && startsItem(tokens.Next))
        {
            tokens.Advance();
            items.Add(readItem());
        }
        return items;
    }

    /// <summary>A range may pass the end of the week, as Sa-Tu does.</summary>
    private List<DayOfWeek> ReadWeekdays()
    {
        var day = TakeWeekday();
        var last = tokens.Take("-") ? TakeWeekday() : day;

        List<DayOfWeek> days = [day];
        while (day != last)
        {
            day = (DayOfWeek)(((int)day + 1) % DaysPerWeek);
            days.Add(day);
        }
        return days;
    }

    private DayOfWeek TakeWeekday()
    {
        if (WeekdayOf(tokens.Current) is not { } day)
            throw tokens.Mistake("Write a weekday: Mo, Tu, We, Th, Fr, Sa or Su.");

        tokens.Advance();
        return day;
    }

    /// <summary>An end that is not after its start is on the next day.</summary>
    private MinuteSpan ReadTimes()
    {
        var start = TakeTime(latest: MinutesPerDay - 1, "Write a time from 00:00 to 23:59.");
        if (!tokens.Take("-"))
            throw tokens.Mistake("Write a range of times, as in 08:00-12:00.");

        var end = TakeTime(latest: 2 * MinutesPerDay, "Write a time from 00:00 to 48:00.");
        return new MinuteSpan(start, end > start ? end : end + MinutesPerDay);
    }

    private int TakeTime(int latest, string advice)
    {
        if (MinuteOf(tokens.Current) is not { } minute || minute > latest)
            throw tokens.Mistake(advice);

        tokens.Advance();
        return minute;
    }
}
