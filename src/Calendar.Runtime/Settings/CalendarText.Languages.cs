using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using Calendaring.Languages;
using Calendaring.Recurrence.Rules;

namespace Calendaring;

public sealed partial record CalendarText
{
    private static readonly ConcurrentDictionary<string, CalendarText> ByTag = new();

    /// <summary>The words in French.</summary>
    public static CalendarText French => Named("fr");

    /// <summary>The words in German.</summary>
    public static CalendarText German => Named("de");

    /// <summary>The words in Spanish.</summary>
    public static CalendarText Spanish => Named("es");

    /// <summary>The file that the words came from; null for English, which needs none.</summary>
    private Language? Source { get; init; }

    /// <summary>The words for a culture's language, or English if it is not built in.</summary>
    public static CalendarText For(CultureInfo culture)
    {
        ArgumentNullException.ThrowIfNull(culture);
        return Named(Language.TagFor(culture));
    }

    /// <summary>A rule in the language that these words came from.</summary>
    public string Describe(RepeatRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        return RuleDescription.Of(rule.Parts, Source ?? Language.English);
    }

    /// <summary>A number of events, in words.</summary>
    internal string Count(int count) =>
        count == 1 ? Fill(OneEvent, count) : Counted(nameof(Events), Events, count);

    internal string CountMore(int count) => Counted(nameof(More), More, count);

    internal string CountEarlier(int count) => Counted(nameof(Earlier), Earlier, count);

    internal string CountLater(int count) => Counted(nameof(Later), Later, count);

    private static CalendarText Named(string tag) =>
        tag == Language.EnglishTag ? English : ByTag.GetOrAdd(tag, Read);

    private static CalendarText Read(string tag)
    {
        var language = Language.Named(tag);
        var text = new CalendarText
        {
            Source = language,
            OneEvent = language.Counted(nameof(Events), 1),
        };

        var words = typeof(CalendarText).GetProperties(BindingFlags.Public | BindingFlags.Instance);
        foreach (var word in words.Where(word => word.Name != nameof(OneEvent)))
            word.SetValue(text, language[word.Name]);

        return text;
    }

    /// <summary>The language's plural form, unless the user has replaced the phrase.</summary>
    private string Counted(string key, string phrase, int count)
    {
        var form =
            Source is not null && phrase == Source[key] ? Source.Counted(key, count) : phrase;
        return Fill(form, count);
    }
}
