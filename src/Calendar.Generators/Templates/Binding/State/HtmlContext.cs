namespace Calendaring.Generators.Templates.Binding.State;

/// <summary>
/// Where in an HTML document the template's text has got to: enough of a tokenizer to tell where
/// escaping is no protection.
/// </summary>
/// <param name="Where">The tokenizer's state.</param>
/// <param name="Tag">The name of the open tag, in lower case.</param>
/// <param name="Attribute">The name of its last attribute, in lower case.</param>
/// <param name="Quote">What ends a quoted value.</param>
internal readonly record struct HtmlContext(
    HtmlContext.Place Where,
    string Tag,
    string Attribute,
    char Quote
)
{
    private const string UseDataAttribute =
        "Put it in a quoted data attribute and read it from there";

    public static readonly HtmlContext Start = new(Place.Text, Tag: "", Attribute: "", Quote: ' ');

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

        /// <summary>The content of a script or style element.</summary>
        RawText,
    }

    /// <summary>The place and the way out, if a value printed here would not be safe.</summary>
    public (string Place, string Mend)? Danger
    {
        get
        {
            if (Where == Place.RawText)
                return ($"a {Tag} element", UseDataAttribute);
            if (IsInEventHandler)
                return ($"the event handler '{Attribute}'", UseDataAttribute);
            if (Where is Place.BeforeValue or Place.Unquoted)
                return ("an unquoted attribute", "Put quotes around the attribute's value");
            if (Where is Place.InTag or Place.AttributeName)
                return ("a tag, outside any attribute's value", "Put it in a quoted attribute");
            return null;
        }
    }

    /// <summary>The same for JSON, which cannot end a script but has double quotes.</summary>
    public (string Place, string Mend)? DangerToJson =>
        this switch
        {
            { Where: Place.RawText, Tag: "script" } => null,
            { Where: Place.Quoted, Quote: '"' } => (
                "an attribute in double quotes",
                "Add '| html.escape', or use single quotes"
            ),
            _ => Danger,
        };

    /// <summary>The context after a printed value.</summary>
    public HtmlContext AfterValue => Where == Place.BeforeValue ? MoveTo(Place.Unquoted) : this;

    private bool IsInEventHandler =>
        Where is Place.BeforeValue or Place.Unquoted or Place.Quoted
        && Attribute.StartsWith("on", StringComparison.Ordinal);

    /// <summary>The context after some of the template's own text.</summary>
    public HtmlContext After(string text)
    {
        var context = this;
        for (var i = 0; i < text.Length; i++)
            context = context.Next(text, i);
        return context;
    }

    private static bool Has(string text, int at, string part) =>
        string.Compare(text, at, part, 0, part.Length, StringComparison.OrdinalIgnoreCase) == 0;

    private HtmlContext Next(string text, int at)
    {
        var letter = char.ToLowerInvariant(text[at]);
        return Where switch
        {
            Place.Text => letter == '<' ? AfterOpeningBracket(text, at) : this,
            Place.Comment => Has(text, at, "-->") ? Start : this,
            Place.RawText => letter == '<' && Has(text, at, "</" + Tag) ? Start : this,
            Place.Quoted => letter == Quote ? MoveTo(Place.InTag) : this,
            _ when letter == '>' => Tag is "script" or "style" ? MoveTo(Place.RawText) : Start,
            Place.TagName => NextInTagName(letter),
            Place.BeforeValue => NextBeforeValue(letter),
            Place.Unquoted => char.IsWhiteSpace(letter) ? MoveTo(Place.InTag) : this,
            _ => NextAmongAttributes(letter),
        };
    }

    private HtmlContext AfterOpeningBracket(string text, int at)
    {
        if (Has(text, at, "<!--"))
            return MoveTo(Place.Comment);

        var opensTag = at + 1 < text.Length && char.IsLetter(text[at + 1]);
        return opensTag ? Start.MoveTo(Place.TagName) : this;
    }

    private HtmlContext NextInTagName(char letter)
    {
        if (char.IsWhiteSpace(letter) || letter == '/')
            return MoveTo(Place.InTag);
        return this with { Tag = Tag + letter };
    }

    private HtmlContext NextBeforeValue(char letter)
    {
        if (char.IsWhiteSpace(letter))
            return this;

        var place = letter is '"' or '\'' ? Place.Quoted : Place.Unquoted;
        return this with { Where = place, Quote = letter };
    }

    private HtmlContext NextAmongAttributes(char letter)
    {
        if (char.IsWhiteSpace(letter))
            return MoveTo(Place.InTag);
        if (letter == '=')
            return MoveTo(Place.BeforeValue);

        var nameSoFar = Where == Place.AttributeName ? Attribute : "";
        return this with { Where = Place.AttributeName, Attribute = nameSoFar + letter };
    }

    private HtmlContext MoveTo(Place place) => this with { Where = place };
}
