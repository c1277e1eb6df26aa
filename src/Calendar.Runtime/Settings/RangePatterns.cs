using System.Collections.Concurrent;
using System.Globalization;
using Calendaring.Common;

namespace Calendaring.Settings;

/// <summary>The .NET patterns of a range's first and last dates. Nothing goes between them.</summary>
internal readonly record struct RangePattern(string First, string Last);

/// <summary>A culture's interval patterns, which <c>tools/range-patterns.js</c> takes from CLDR.</summary>
/// <param name="DaysInMonth">As in "8–14 Jun 2026".</param>
/// <param name="DaysInYear">As in "29 Jun – 5 Jul 2026".</param>
/// <param name="Days">As in "28 Dec 2026 – 3 Jan 2027".</param>
/// <param name="MonthsInYear">As in "June – August 2026".</param>
/// <param name="Months">As in "December 2026 – February 2027".</param>
/// <param name="Years">As in "2026–2027".</param>
internal sealed record RangePatterns(
    RangePattern DaysInMonth,
    RangePattern DaysInYear,
    RangePattern Days,
    RangePattern MonthsInYear,
    RangePattern Months,
    RangePattern Years
)
{
    private const string FileName = "range-patterns.txt";

    private static readonly ConcurrentDictionary<string, RangePatterns?> ByCulture = new();

    /// <summary>Those of the culture or its nearest parent; null if CLDR has none.</summary>
    public static RangePatterns? Of(CultureInfo culture) =>
        culture.Name.Length == 0
            ? null
            : ByCulture.GetOrAdd(culture.Name, name => Read(name) ?? Of(culture.Parent));

    /// <summary>Whole dates with a dash between, for a culture that CLDR does not serve.</summary>
    public static RangePatterns From(DatePatterns dates)
    {
        var inYear = Dashed(dates.ShortDate, dates.DateWithYear);
        var months = Dashed(dates.MonthAndYear, dates.MonthAndYear);
        return new RangePatterns(
            DaysInMonth: inYear,
            DaysInYear: inYear,
            Days: Dashed(dates.DateWithYear, dates.DateWithYear),
            MonthsInYear: months,
            Months: months,
            Years: Dashed("yyyy", "yyyy")
        );

        static RangePattern Dashed(string first, string last) => new($"{first} – ", last);
    }

    private static RangePatterns? Read(string cultureName)
    {
        var line = DataFile.Lines(FileName).FirstOrDefault(line => Serves(line, cultureName));
        if (line is null)
            return null;

        var ranges = line.Split('\t').Skip(1).Select(Parse).ToArray();
        return new RangePatterns(ranges[0], ranges[1], ranges[2], ranges[3], ranges[4], ranges[5]);
    }

    private static bool Serves(string line, string cultureName) =>
        line[..line.IndexOf('\t')].Split(' ').Contains(cultureName);

    private static RangePattern Parse(string column)
    {
        var halves = column.Split('|');
        return new RangePattern(halves[0], halves[1]);
    }
}
