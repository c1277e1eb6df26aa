using System.Globalization;
using Calendaring.Shared;

namespace Calendaring.Recurrence.Rules;

/// <summary>
/// Writes a rule in its standard form: the parts in a fixed order, and none that has its default.
/// </summary>
internal static class RuleText
{
    public static string Of(RuleParts rule)
    {
        var parts = new List<string>();
        Add("FREQ", RuleParts.Frequencies[(int)rule.Frequency]);
        if (rule.Interval != 1)
            Add("INTERVAL", Number(rule.Interval));
        if (rule.Count is { } count)
            Add("COUNT", Number(count));
        if (rule.Until is { } until)
            Add("UNTIL", Until(until, rule.UntilIsDate));

        AddList("BYMONTH", rule.Months, Number);
        AddList("BYWEEKNO", rule.Weeks, Number);
        AddList("BYYEARDAY", rule.YearDays, Number);
        AddList("BYMONTHDAY", rule.MonthDays, Number);
        AddList("BYDAY", rule.Days, Day);
        AddList("BYHOUR", rule.Hours, Number);
        AddList("BYMINUTE", rule.Minutes, Number);
        AddList("BYSECOND", rule.Seconds, Number);
        AddList("BYSETPOS", rule.Positions, Number);
        if (rule.WeekStart != DayOfWeek.Monday)
            Add("WKST", WeekdayCodes.Of(rule.WeekStart));

        return string.Join(';', parts);

        void Add(string name, string value) => parts.Add($"{name}={value}");

        void AddList<TItem>(string name, TItem[] items, Func<TItem, string> write)
        {
            if (items.Length > 0)
                Add(name, string.Join(',', items.Select(write)));
        }
    }

    private static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Day(RuleDay day)
    {
        var code = WeekdayCodes.Of(day.Day);
        return day.IsNumbered ? Number(day.Nth) + code : code;
    }

    private static string Until(DateTime until, bool isDate)
    {
        // K prints Z for UTC, and nothing for a wall-clock time.
        var pattern = isDate ? "yyyyMMdd" : "yyyyMMdd'T'HHmmssK";
        return until.ToString(pattern, CultureInfo.InvariantCulture);
    }
}
