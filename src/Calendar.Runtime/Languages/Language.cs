using System.Collections.Concurrent;
using System.Globalization;
using Calendaring.Common;

namespace Calendaring.Languages;

/// <summary>
/// The phrases of one file in this folder, whose format <c>en.txt</c> explains. A file is read when
/// its language is first asked for.
/// </summary>
internal sealed class Language
{
    public const string EnglishTag = "en";

    private static readonly ConcurrentDictionary<string, Language> ByTag = new();

    private readonly Dictionary<string, string> phrases = [];

    private Language(string tag)
    {
        foreach (var line in DataFile.Lines(FileName(tag)))
        {
            var keyAndPhrase = line.Split('=', count: 2);
            phrases.Add(keyAndPhrase[0].Trim(' '), keyAndPhrase[1].Trim(' '));
        }

        Plurals = new PluralRules(phrases, "Plural");
        Ordinals = new PluralRules(phrases, "Ordinal");
    }

    public static Language English => Named(EnglishTag);

    /// <summary>By the whole key, with its form.</summary>
    public IReadOnlyDictionary<string, string> Phrases => phrases;

    /// <summary>Tells "1 day" from "2 days".</summary>
    public PluralRules Plurals { get; }

    /// <summary>Tells "1st" from "2nd".</summary>
    public PluralRules Ordinals { get; }

    /// <summary>
    /// A phrase. Of a counted one, it is the form for numbers that no plural rule picks out.
    /// </summary>
    public string this[string key] =>
        phrases.GetValueOrDefault(key) ?? phrases[$"{key}.{Plurals.LastForm}"];

    /// <summary>The tag of the nearest file: zh-Hant for zh-TW, and English if there is none.</summary>
    public static string TagFor(CultureInfo culture)
    {
        for (; culture.Name.Length > 0; culture = culture.Parent)
        {
            if (DataFile.Exists(FileName(culture.Name)))
                return culture.Name;
        }

        return EnglishTag;
    }

    /// <param name="tag">The name of a file that exists.</param>
    public static Language Named(string tag) => ByTag.GetOrAdd(tag, static tag => new(tag));

    /// <summary>The form of a phrase that goes with a count.</summary>
    public string Counted(string key, int count) => Form(key, count, Plurals);

    /// <summary>The form of a phrase that goes with a place in an order.</summary>
    public string Ranked(string key, int place) => Form(key, place, Ordinals);

    /// <summary>The items of a phrase that is a list.</summary>
    public string[] List(string key) => this[key].Split('|', StringSplitOptions.TrimEntries);

    private static string FileName(string tag) => $"Languages/{tag}.txt";

    private string Form(string key, int number, PluralRules rules) =>
        phrases.GetValueOrDefault(key)
        ?? phrases.GetValueOrDefault(FormattableString.Invariant($"{key}.{number}"))
        ?? phrases[$"{key}.{rules.FormOf(number)}"];
}
