using System.Globalization;
using Calendaring.Languages;
using Calendaring.Shared;
using static Calendaring.Recurrence.Rules.RuleWords;

namespace Calendaring.Recurrence.Rules;

/// <summary>
/// Says a rule in words. Each part's phrase is given the sentence so far, so a language can put the
/// part before it or after it.
/// </summary>
internal sealed class RuleDescription
{
    private const int DaysInWorkWeek = 5;

    /// <summary>More times of day than this are given as hours and minutes apart.</summary>
    private const int MaxListedTimes = 6;

    private readonly RuleParts rule;
    private readonly Language language;
    private readonly RuleWords words;
    private string sentence;

    private RuleDescription(RuleParts rule, Language language)
    {
        this.rule = rule;
        this.language = language;
        words = new RuleWords(language);

        var every = language.Counted($"Rule{rule.Frequency}", rule.Interval);
        sentence = Fill(every, words.Cardinal(rule.Interval));
    }

    public static string Of(RuleParts rule, Language language)
    {
        var description = new RuleDescription(rule, language);
        description.AddDates();
        description.AddWeekdays();
        description.AddTimes();
        description.AddPositions();
        description.AddEnd();
        return description.sentence;
    }

    private static IEnumerable<int> NegativesLast(int[] numbers) =>
        numbers.OrderBy(number => number < 0);

    private static bool IsEveryWorkday(RuleDay day) =>
        !day.IsNumbered && day.Day is not (DayOfWeek.Saturday or DayOfWeek.Sunday);

    private void AddDates()
    {
        Add("RuleInMonths", rule.Months.Select(month => language.List("RuleMonths")[month - 1]));
        AddOrdinals("RuleInWeeks", rule.Weeks);
        AddOrdinals("RuleOnYearDays", rule.YearDays);
        AddOrdinals("RuleOnMonthDays", NegativesLast(rule.MonthDays));
    }

    private void AddWeekdays()
    {
        var narrowsOtherDays = rule.MonthDays.Length + rule.YearDays.Length > 0;
        var key = narrowsOtherDays ? "RuleIfWeekdays" : "RuleOnWeekdays";
        var isWorkWeek = rule.Days.Length == DaysInWorkWeek && rule.Days.All(IsEveryWorkday);
        Add(key, isWorkWeek ? [language["RuleWorkWeek"]] : rule.Days.Select(Weekday));
    }

    private string Weekday(RuleDay day)
    {
        if (!day.IsNumbered)
            return language.List("RuleWeekdays")[(int)day.Day];

        var phrase = language.List("RuleNthWeekdays")[(int)day.Day];
        return Fill(phrase, words.Ordinal(day.Nth, phrase));
    }

    private void AddTimes()
    {
        var timeCount = rule.Hours.Length * rule.Minutes.Length;
        var isWholeMinutes = rule.Seconds is [] or [0];
        if (isWholeMinutes && timeCount is > 0 and <= MaxListedTimes)
        {
            Add("RuleAtTimes", ClockTimes());
            return;
        }

        Add("RuleInHours", rule.Hours.Select(Figures));
        Add("RuleAtMinutes", rule.Minutes.Select(Figures));
        Add("RuleAtSeconds", rule.Seconds.Select(Figures));
    }

    private IEnumerable<string> ClockTimes() =>
        from hour in rule.Hours
        from minute in rule.Minutes
        select new TimeOnly(hour, minute).ToString("HH:mm", CultureInfo.InvariantCulture);

    private void AddPositions()
    {
        var period = language.List("RulePeriods")[(int)rule.Frequency];
        AddOrdinals("RulePositions", NegativesLast(rule.Positions), period);
    }

    private void AddEnd()
    {
        if (rule.Count is { } count)
            sentence = Fill(language.Counted("RuleCount", count), sentence, words.Cardinal(count));
        if (rule.Until is { } until)
            Add("RuleUntil", [words.Date(until)]);
    }

    private void AddOrdinals(string key, IEnumerable<int> numbers, string period = "") =>
        Add(key, numbers.Select(number => words.Ordinal(number, language[key])), period);

    /// <summary>Adds nothing if there are no items.</summary>
    private void Add(string key, IEnumerable<string> items, string period = "")
    {
        if (items.ToArray() is [_, ..] list)
            sentence = Fill(language[key], sentence, words.Join(list), period);
    }
}
