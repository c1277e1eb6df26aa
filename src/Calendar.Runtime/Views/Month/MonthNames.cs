using System.Globalization;
using Calendaring.Settings;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Views.Month;

/// <summary>Finds a month by its name.</summary>
internal static class MonthNames
{
    /// <summary>
    /// The number of the month with a full or short name, in the culture or else in English. Case,
    /// space around the name and an abbreviation's full stop do not count.
    /// </summary>
    /// <exception cref="ArgumentException">No month of that year has the name.</exception>
    public static int NumberOf(string name, CultureFormats formats, CalendarSystem system, int year)
    {
        var english = CultureFormats.For(CultureInfo.InvariantCulture, system);
        var candidates = new List<MonthName>();
        AddNames(candidates, formats, system, year);
        AddNames(candidates, english, system, year);

        var comparer = StringComparer.Create(formats.Culture, ignoreCase: true);
        var wanted = name.Trim().TrimEnd('.');
        foreach (var candidate in candidates)
        {
            if (comparer.Equals(candidate.Text.TrimEnd('.'), wanted))
                return candidate.Number;
        }

        var hint = Names.DidYouMean(name, candidates.Select(candidate => candidate.Text));
        throw new ArgumentException($"No month is called '{name}'.{hint}", nameof(name));
    }

    private static void AddNames(
        List<MonthName> names,
        CultureFormats formats,
        CalendarSystem system,
        int year
    )
    {
        for (var number = 1; number <= system.GetMonthsInYear(year); number++)
        {
            var firstDay = CalendarMonth.Of(system, year, number).Days.First;
            names.Add(new MonthName(formats.MonthName(firstDay), number));
            names.Add(new MonthName(formats.ShortMonthName(firstDay), number));
        }
    }

    private readonly record struct MonthName(string Text, int Number);
}
