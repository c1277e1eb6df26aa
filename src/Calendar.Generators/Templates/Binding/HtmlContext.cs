namespace Calendaring.Generators.Templates.Binding;

/// <summary>
/// Where in an HTML document the template's text has got to: enough of a tokenizer to tell where
/// escaping is no protection.
/// </summary>
internal readonly record struct HtmlContext(
    HtmlContext.Place Where,
    string Tag,
    string Attribute,
    char Quote
)
{
    public static readonly HtmlContext Start = new(Place.Text, "", "", ' ');

    public enum Place
    {
        Text,
        Comment,
        TagName,
        InTag,
        AttributeName,
        BeforeValue,
        Unquoted,
        Quoted,
        RawText,
    }

    /// <summary>The place and the way out, if a value printed here would not be safe.</summary>
    public (string Place, string Mend)? Danger =>
        Where switch
        {
            Place.RawText => (
                $"a {Tag} element",
                "Put it in a quoted data attribute and read it from there"
            ),
            Place.Quoted
            or Place.Unquoted
            or Place.BeforeValue when Attribute.StartsWith("on", StringComparison.Ordinal) => (
                $"the event handler '{Attribute}'",
                "Put it in a quoted data attribute and read it from there"
            ),
            Place.BeforeValue or Place.Unquoted => (
                "an unquoted attribute",
                "Put quotes around the attribute's value"
            ),
            Place.InTag or Place.AttributeName => (
                "a tag, outside any attribute's value",
                "Put it in a quoted attribute"
            ),
            _ => null,
        };

    public HtmlContext AfterValue =>
        Where == Place.BeforeValue ? this with { Where = Place.Unquoted } : this;

    public HtmlContext After(string text)
    {
        var state = this;
        for (var i = 0; i < text.Length; i++)
            state = state.Next(text, i);
        return state;
    }

    private static bool Has(string text, int at, string part) =>
        string.Compare(text, at, part, 0, part.Length, StringComparison.OrdinalIgnoreCase) == 0;

    private HtmlContext Next(string text, int at)
    {
        var letter = char.ToLowerInvariant(text[at]);
        var isSpace = char.IsWhiteSpace(letter);
        return Where switch
        {
            Place.Text when letter != '<' => this,
            Place.Text when Has(text, at, "<!--") => this with { Where = Place.Comment },
            Place.Text => at + 1 < text.Length && char.IsLetter(text[at + 1])
                ? Start with
                {
                    Where = Place.TagName,
                }
                : this,
            Place.Comment => Has(text, at, "-->") ? Start : this,
            Place.RawText => letter == '<' && Has(text, at, "</" + Tag) ? Start : this,
            Place.Quoted => letter == Quote ? this with { Where = Place.InTag } : this,
            _ when letter == '>' => Tag is "script" or "style"
                ? this with
                {
                    Where = Place.RawText,
                }
                : Start,
            Place.TagName => isSpace || letter == '/'
                ? this with
                {
                    Where = Place.InTag,
                }
                : this with
                {
                    Tag = Tag + letter,
                },
            Place.BeforeValue => isSpace
                ? this
                : this with
                {
                    Where = letter is '"' or '\'' ? Place.Quoted : Place.Unquoted,
                    Quote = letter,
                },
            _ when isSpace => this with { Where = Place.InTag },
            Place.Unquoted => this,
            _ when letter == '=' => this with { Where = Place.BeforeValue },
            _ => this with
            {
                Where = Place.AttributeName,
                Attribute = Where == Place.AttributeName ? Attribute + letter : letter.ToString(),
            },
        };
    }
}
