using System.Globalization;
using System.Text.RegularExpressions;
using Calendaring.Languages;

namespace Calendaring.Recurrence.Rules;

/// <summary>Says the numbers, dates and lists of a rule in one language.</summary>
internal sealed partial class RuleWords(Language language)
{
    public static string Figures(int number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>Puts values in the places <c>{0}</c>, <c>{1}</c> and so on.</summary>
    public static string Fill(string phrase, params string[] values) =>
        Place().Replace(phrase, place => values[place.Groups["index"].ValueSpan[0] - '0']);

    /// <summary>"two" or "12", for a positive number.</summary>
    public string Cardinal(int number) => Fill(ItemOrLast("RuleNumbers", number), Figures(number));

    /// <summary>"second" or "12th"; for a negative number, "last" or "second to last".</summary>
    /// <param name="number">Not zero.</param>
    /// <param name="phrase">
    /// What it will stand in. A place such as <c>{1:f}</c> names the set of ordinals that agrees
    /// with the phrase in gender and case.
    /// </param>
    public string Ordinal(int number, string phrase)
    {
        var set = string.Concat(Place().Matches(phrase).Select(place => place.Groups["set"].Value));
        var list = number < 0 ? "RuleFromEnd" : "RuleOrdinals";
        var place = Math.Abs(number);
        var inFigures = Fill(language.Ranked("RuleFigures", place), Figures(place));
        return Fill(ItemOrLast(list + set, place), inFigures);
    }

    /// <summary>"5 January 2027".</summary>
    public string Date(DateTime date)
    {
        var month = language.List("RuleDateMonths")[date.Month - 1];
        var year = date.ToString("yyyy", CultureInfo.InvariantCulture);
        return Fill(language["RuleDate"], Figures(date.Day), month, year);
    }

    /// <summary>"a, b and c", of one item or more.</summary>
    public string Join(string[] items)
    {
        if (items is [var only])
            return only;

        var most = items[..^1].Aggregate((list, item) => Fill(language["RuleComma"], list, item));
        return Fill(language["RuleAnd"], most, items[^1]);
    }

    [GeneratedRegex(@"\{(?<index>[0-9])(?<set>:[a-z]+)?\}")]
    private static partial Regex Place();

    /// <summary>A list starts at one, and its last item serves all greater numbers.</summary>
    private string ItemOrLast(string key, int number)
    {
        var items = language.List(key);
        return items[Math.Min(number, items.Length) - 1];
    }
}
