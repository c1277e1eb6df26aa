using System.Globalization;
using System.Text.RegularExpressions;
using Calendaring.Languages;

namespace Calendaring.Tests;

/// <summary>What every file in the runtime's Languages folder must hold.</summary>
public class LanguageFileTests
{
    /// <summary>Lists whose length is the language's own choice.</summary>
    private static readonly string[] NumberLists = ["RuleNumbers", "RuleOrdinals", "RuleFromEnd"];

    /// <summary>Phrases that English does not inflect, and that other languages may.</summary>
    private static readonly string[] MayHaveForms = ["More", "Earlier", "Later"];

    public static TheoryData<string> Tags =>
        [
            .. typeof(CalendarText)
                .Assembly.GetManifestResourceNames()
                .Where(name => name.StartsWith("Languages/", StringComparison.Ordinal))
                .Select(Path.GetFileNameWithoutExtension),
        ];

    [Theory]
    [MemberData(nameof(Tags))]
    public void A_file_is_named_for_a_culture_and_has_the_keys_of_English(string tag)
    {
        Assert.Equal(tag, Language.TagFor(CultureInfo.GetCultureInfo(tag, predefinedOnly: true)));
        Assert.Equal(Keys(Language.English), Keys(Language.Named(tag)));
    }

    [Theory]
    [MemberData(nameof(Tags))]
    public void A_phrase_has_the_items_and_the_places_of_the_English_one(string tag)
    {
        var language = Language.Named(tag);
        var keys = Keys(language).Except([.. NumberLists, "Plural", "Ordinal", "RuleFigures"]);
        Assert.All(keys, key =>
        {
            Assert.DoesNotContain("", language.List(key));
            Assert.Equal(
                Language.English.List(key).Select(Places),
                language.List(key).Select(Places)
            );
        });
    }

    [Theory]
    [MemberData(nameof(Tags))]
    public void A_counted_phrase_has_every_plural_form_of_its_language(string tag)
    {
        var language = Language.Named(tag);
        var inflected = Keys(language).Where(key => !language.Phrases.ContainsKey(key));
        Assert.All(inflected.Except(["Plural", "Ordinal"]), key =>
        {
            var rules = key == "RuleFigures" ? language.Ordinals : language.Plurals;
            Assert.Equal(rules.Forms.Order(), NamedForms(language, key).Order());
            Assert.True(MayHaveForms.Contains(key) || NamedForms(Language.English, key).Any());
        });
        Assert.Contains("Events", inflected);
    }

    [Theory]
    [MemberData(nameof(Tags))]
    public void A_form_that_serves_many_counts_says_the_count(string tag)
    {
        var language = Language.Named(tag);
        var counted = Keys(Language.English).Where(key => NamedForms(Language.English, key).Any());
        foreach (
            var key in counted.Except(["Plural", "Ordinal", "RuleFigures"]).Concat(MayHaveForms)
        )
        {
            var forms = Enumerable.Range(1, 200).CountBy(count => language.Counted(key, count));
            Assert.All(forms.Where(form => form.Value > 1), form =>
                Assert.Equal(Places(Language.English[key]), Places(form.Key))
            );
        }
    }

    [Theory]
    [MemberData(nameof(Tags))]
    public void Every_part_of_a_rule_can_be_said(string tag)
    {
        string[] rules =
        [
            "FREQ=YEARLY;INTERVAL=21;BYMONTH=1,12;BYDAY=1SU,2MO,3TU,4WE,5TH,6FR,7SA;COUNT=22",
            "FREQ=YEARLY;BYDAY=-1SU,-2MO,-3TU,-4WE,-5TH,-6FR,-53SA;UNTIL=20270105",
            "FREQ=YEARLY;BYWEEKNO=1,20,-1,-9;BYDAY=MO,TU,WE,TH,FR;BYHOUR=9;BYMINUTE=30",
            "FREQ=YEARLY;BYYEARDAY=1,100,-1,-9;BYHOUR=9,10;BYMINUTE=5;BYSECOND=7",
            "FREQ=MONTHLY;BYMONTHDAY=1,13,-1,-9;BYDAY=FR;BYSETPOS=1,9,-1,-9;COUNT=1",
        ];
        var culture = CultureInfo.GetCultureInfo(tag);
        Assert.All(rules, rule =>
            Assert.DoesNotMatch("[{}|]|  ", RepeatRule.Parse(rule).DescribeIn(culture))
        );
    }

    [Fact]
    public void The_English_file_agrees_with_the_defaults()
    {
        var words = typeof(CalendarText).GetProperties().Where(word => word.CanWrite);
        foreach (var word in words)
        {
            var key = word.Name == nameof(CalendarText.OneEvent) ? "Events.one" : word.Name;
            Assert.Equal(word.GetValue(CalendarText.English), Language.English[key]);
        }
    }

    /// <summary>Without their forms and sets.</summary>
    private static string[] Keys(Language language) =>
        [.. language.Phrases.Keys.Select(key => key.Split('.', ':')[0]).Distinct().Order()];

    private static IEnumerable<string> NamedForms(Language language, string key) =>
        from line in language.Phrases.Keys
        let parts = line.Split('.')
        where parts.Length == 2 && parts[0] == key && !parts[1].All(char.IsAsciiDigit)
        select parts[1];

    private static string Places(string phrase) =>
        string.Concat(Regex.Matches(phrase, @"\{[0-9]").Select(place => place.Value).Order());
}
