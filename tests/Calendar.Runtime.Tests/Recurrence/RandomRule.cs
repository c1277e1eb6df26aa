using Calendaring.Shared;

namespace Calendaring.Tests;

/// <summary>Writes a valid rule of any frequency but SECONDLY, with any mix of parts.</summary>
internal sealed class RandomRule(int seed)
{
    private static readonly string[] NumberedDays = ["MO", "SU", "1FR", "-1TU", "5SA", "20MO"];

    private readonly Random random = new(seed);

    public string Write()
    {
        var frequency = RuleParts.Frequencies[random.Next(1, 7)];
        var isYearly = frequency == "YEARLY";
        var isFine = frequency is "HOURLY" or "MINUTELY";
        var weeks = isYearly && OneIn(2) ? MaybeList("BYWEEKNO", "1", "2", "20", "53", "-1") : "";
        var mayNumberDays = (isYearly || frequency == "MONTHLY") && weeks.Length == 0;

        var rule = $"FREQ={frequency}{Interval(frequency)}{weeks}";
        rule += MaybeList("BYMONTH", "1", "2", "3", "10", "12");
        if (frequency != "WEEKLY")
            rule += MaybeList("BYMONTHDAY", "1", "13", "29", "31", "-1", "-30");
        if ((isYearly || isFine) && OneIn(2))
            rule += MaybeList("BYYEARDAY", "1", "60", "366", "-1");
        rule += MaybeList("BYDAY", mayNumberDays ? NumberedDays : WeekdayCodes.All);
        rule += MaybeList("BYHOUR", "0", "2", "3", "23");
        rule += MaybeList("BYMINUTE", "0", "30", "59");
        rule += MaybeList("BYSETPOS", "1", "2", "-1", "-3");
        rule += MaybeOne("WKST", "SU", "TH");
        return rule + End();
    }

    /// <summary>Minutes step far, so that the plain expansion stays quick.</summary>
    private string Interval(string frequency) =>
        frequency == "MINUTELY"
            ? $";INTERVAL={random.Next(200, 2000)}"
            : MaybeOne("INTERVAL", "2", "3", "5", "7");

    private string End()
    {
        var count = MaybeOne("COUNT", "1", "5", "40", "700");
        return count.Length > 0 ? count : MaybeOne("UNTIL", "20270301", "20261025T003000Z");
    }

    private string MaybeOne(string name, params string[] values) =>
        OneIn(3) ? Part(name, values, count: 1) : "";

    private string MaybeList(string name, params string[] values) =>
        OneIn(3) ? Part(name, values, count: random.Next(1, 4)) : "";

    private string Part(string name, string[] values, int count) =>
        $";{name}={string.Join(',', random.GetItems(values, count))}";

    private bool OneIn(int chances) => random.Next(chances) == 0;
}
