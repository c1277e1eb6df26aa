using System.Globalization;
using Calendaring.Common;

namespace Calendaring.Views.Heatmap;

/// <summary>Chooses how short a heat map's names for the weekdays must be.</summary>
internal static class WeekdayNames
{
    private const double FontSize = 9;

    /// <summary>The whole pixels that the widest of some names takes.</summary>
    public static double WidthOf(string[] names) =>
        Math.Ceiling(names.Max(name => TextWidths.Of(name, FontSize)));

    /// <summary>From Sunday, the longest form of which all seven fit; else a letter each.</summary>
    public static string[] Fitting(DateTimeFormatInfo dates, double width)
    {
        string[][] forms = [dates.AbbreviatedDayNames, dates.ShortestDayNames];
        return Array.Find(forms, names => WidthOf(names) <= width)
            ?? Letters(dates.ShortestDayNames);
    }

    /// <summary>Where most names start alike, as in Chinese, their ends tell them apart.</summary>
    private static string[] Letters(string[] names)
    {
        var initials = Array.ConvertAll(names, StringInfo.GetNextTextElement);
        var startAlike = initials.Distinct().Count() <= 2;
        return startAlike ? Array.ConvertAll(names, LastLetter) : initials;
    }

    private static string LastLetter(string name)
    {
        var starts = StringInfo.ParseCombiningCharacters(name);
        return starts is [.., var last] ? name[last..] : name;
    }
}
