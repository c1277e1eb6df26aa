using System.Net;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Calendaring.Tests.Editor;

/// <summary>A page with a form, filled in by its labels as in a browser with no script.</summary>
public sealed class FormPage
{
    private readonly Visitor visitor;
    private readonly Uri address;

    private FormPage(Visitor visitor, HttpResponseMessage reply, string html)
    {
        this.visitor = visitor;
        address = reply.RequestMessage.RequestUri;
        Status = reply.StatusCode;
        Location = reply.Headers.Location?.OriginalString;
        Document = new HtmlParser().ParseDocument(html);
    }

    public HttpStatusCode Status { get; }

    public string Location { get; }

    public IHtmlDocument Document { get; }

    public string Error => Document.QuerySelector("[role=alert]")?.TextContent;

    public string[] Labels =>
        [.. Document.QuerySelectorAll(".cal-field label").Select(label => label.TextContent)];

    /// <summary>A field by its label, or else by its name.</summary>
    public string this[string label]
    {
        get => ValueOf(Field(label));
        set
        {
            switch (Field(label))
            {
                case IHtmlInputElement { Type: "checkbox" } box:
                    box.IsChecked = value != "";
                    break;
                case IHtmlInputElement input:
                    input.SetAttribute("value", value);
                    break;
                case IHtmlSelectElement select:
                    select.Value = value;
                    break;
                case IHtmlTextAreaElement lines:
                    lines.Value = value;
                    break;
            }
        }
    }

    public static async Task<FormPage> Open(Visitor visitor, string url) =>
        await Of(visitor, await visitor.GetAsync(url));

    public string FaultOf(string label) =>
        Field(label).GetAttribute("aria-describedby") is { } id
            ? Document.GetElementById(id).TextContent
            : null;

    public async Task<FormPage> Press(string button, params (string Name, string Value)[] more)
    {
        var form = Document.Forms.Single();
        var pressed = form.QuerySelectorAll("button").Single(found => found.TextContent == button);
        var fields = form.QuerySelectorAll("input, select, textarea")
            .Where(control =>
                control is not IHtmlInputElement { Type: "checkbox" or "radio", IsChecked: false }
            )
            .Append(pressed)
            .Select(control => (Name: control.GetAttribute("name"), Value: ValueOf(control)))
            .Where(field => !more.Any(given => given.Name == field.Name))
            .Concat(more);

        var content = new FormUrlEncodedContent(
            fields.Select(field => KeyValuePair.Create(field.Name, field.Value))
        );
        return await Of(
            visitor,
            await visitor.PostAsync(new Uri(address, form.GetAttribute("action")), content)
        );
    }

    public async Task Save(params (string Name, string Value)[] more)
    {
        var reply = await Press("Save", more);
        Assert.True(reply.Status == HttpStatusCode.SeeOther, reply.Document.Body.TextContent);
    }

    private static async Task<FormPage> Of(Visitor visitor, HttpResponseMessage reply) =>
        new(visitor, reply, await reply.Content.ReadAsStringAsync());

    private static string ValueOf(IElement control) =>
        control switch
        {
            IHtmlSelectElement select => (
                select.Options.FirstOrDefault(option => option.IsSelected) ?? select.Options[0]
            ).Value,
            IHtmlTextAreaElement lines => lines.Value.ReplaceLineEndings("\r\n"),
            _ => control.GetAttribute("value") ?? "",
        };

    private IElement Field(string label)
    {
        var id = Document
            .QuerySelectorAll("label[for]")
            .SingleOrDefault(found => found.TextContent == label)
            ?.GetAttribute("for");
        return id is null
            ? Document.QuerySelector($"[name='{label}']")
            : Document.GetElementById(id);
    }
}
