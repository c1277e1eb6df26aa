using System.Net;

namespace Calendaring.Templates.Output.Values;

/// <summary>
/// A text as functions that count and cut characters see it. Markup that has entities and no tags
/// is decoded for them, and what they make of it is escaped again. Markup with tags cannot be cut
/// safely, so they see its source, as text.
/// </summary>
internal readonly struct PlainText
{
    private readonly TemplateWriter page;
    private readonly bool isDecoded;

    public PlainText(TemplateWriter page, Markup text)
    {
        this.page = page;
        isDecoded = Entities.MayBeIn(page, text) && !text.ToString().Contains('<');
        Text = Read(text.Text);
    }

    public string? Text { get; }

    /// <summary>Reads what is sought in the text as the text itself was read.</summary>
    public string? Read(string? sought) => isDecoded ? WebUtility.HtmlDecode(sought) : sought;

    /// <summary>A function's result, as markup again if the text was decoded.</summary>
    public Markup Restore(string? result)
    {
        if (!isDecoded || result is null)
            return result;

        var html = page.Escape(result).ToString().Replace("\u00a0", "&nbsp;");
        page.CheckText(html.Length);
        return Markup.Html(html);
    }
}
