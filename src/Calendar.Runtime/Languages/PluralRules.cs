using System.Globalization;

namespace Calendaring.Languages;

/// <summary>
/// Picks the form of a phrase for a whole number, by conditions in CLDR's syntax, such as
/// <c>n % 10 = 2..4 and n % 100 != 12..14</c>. The last form has none, and takes what is left.
/// </summary>
internal sealed class PluralRules
{
    private static readonly string[] AllForms = ["zero", "one", "two", "few", "many", "other"];

    /// <summary>A form applies if all the relations of any one of its alternatives hold.</summary>
    private readonly List<(string Form, Relation[] Relations)> alternatives = [];

    /// <param name="lines">A language's lines, by key.</param>
    /// <param name="prefix">"Plural" reads the keys from "Plural.zero" to "Plural.other".</param>
    public PluralRules(IReadOnlyDictionary<string, string> lines, string prefix)
    {
        Forms = [.. AllForms.Where(form => lines.ContainsKey($"{prefix}.{form}"))];
        foreach (var form in Forms.SkipLast(1))
        {
            foreach (var alternative in lines[$"{prefix}.{form}"].Split(" or "))
                alternatives.Add((form, [.. alternative.Split(" and ").Select(Relation.Parse)]));
        }
    }

    /// <summary>The forms that the language has, in CLDR's order.</summary>
    public string[] Forms { get; }

    public string LastForm => Forms[^1];

    public string FormOf(int number)
    {
        foreach (var (form, relations) in alternatives)
        {
            if (relations.All(relation => relation.Holds(number)))
                return form;
        }

        return LastForm;
    }

    /// <summary>One comparison, such as <c>n % 100 != 2,12..14</c>.</summary>
    private sealed record Relation(int? Modulus, bool IsNegated, (int Low, int High)[] Ranges)
    {
        public static Relation Parse(string text) =>
            text.Split(' ') switch
            {
                ["n", var sign and ("=" or "!="), var ranges] => Of(null, sign, ranges),
                ["n", "%", var modulus, var sign and ("=" or "!="), var ranges] => Of(
                    Number(modulus),
                    sign,
                    ranges
                ),
                _ => throw new FormatException(
                    $"'{text}' is no plural condition. Write one like 'n % 10 = 2..4'."
                ),
            };

        public bool Holds(int number)
        {
            var value = number % Modulus ?? number;
            return Ranges.Any(range => value >= range.Low && value <= range.High) != IsNegated;
        }

        private static Relation Of(int? modulus, string sign, string ranges) =>
            new(modulus, IsNegated: sign == "!=", [.. ranges.Split(',').Select(Range)]);

        private static (int Low, int High) Range(string text)
        {
            var ends = text.Split("..");
            return (Number(ends[0]), Number(ends[^1]));
        }

        private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
    }
}
