using System.Net;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace Calendaring.Tests;

/// <summary>What a person does at one instance, with no browser. Days are in June 2026.</summary>
public sealed class Desk(Visitor visitor, string origin)
{
    public Task<IDocument> Day(int day) =>
        visitor.Open($"{origin}/calendar?view=day&date={Iso(June(day))}");

    /// <summary>Drags an event of a day by some minutes.</summary>
    public async Task<Post> Drag(object id, int day, int minutes) =>
        new("/calendar/edit", Visitor.Move(await Day(day), $"{id}", minutes));

    /// <summary>The form of a new event of an hour, at a time such as "06-09 10:00".</summary>
    public Task<Post> New(string start) =>
        Form($"/calendar/form?form.start=2026-{start.Replace(' ', 'T')}");

    public async Task<Post> Edit(object id, int day)
    {
        var page = await Day(day);
        var start = page.QuerySelector($"[data-event-id='{id}']").GetAttribute("data-start");
        return await Form($"/calendar/form?form.id={id}&form.start={Uri.EscapeDataString(start)}");
    }

    public async Task<Post> Delete(object id, int day) =>
        (await Edit(id, day)).With("action", "delete-confirmed");

    /// <summary>A visitor's form for the first free time of a day.</summary>
    public async Task<Post> Booking(int day)
    {
        var page = await visitor.Open($"{origin}/book?date={Iso(June(day))}");
        return await Form(page.QuerySelector("a[href*='time=']").GetAttribute("href"));
    }

    public async Task<Answer> Send(Post post)
    {
        using var reply = await visitor.Post(origin + post.Path, post.Fields);
        return new Answer(
            reply.StatusCode,
            WebUtility.HtmlDecode(await reply.Content.ReadAsStringAsync())
        );
    }

    /// <summary>Sends what must be accepted.</summary>
    public async Task Save(Post post)
    {
        var answer = await Send(post);
        Assert.True(answer.IsAccepted, $"{answer}");
    }

    private async Task<Post> Form(string path)
    {
        var form = (await visitor.Open(origin + path)).QuerySelector("form");
        var fields = new Dictionary<string, string>();
        foreach (var control in form.QuerySelectorAll("[name]"))
        {
            if (ValueOf(control) is { } value)
                fields[control.GetAttribute("name")] = value;
        }
        return new Post(form.GetAttribute("action"), fields);
    }

    private static string ValueOf(IElement control) =>
        control switch
        {
            IHtmlInputElement { Type: "radio" or "checkbox", IsChecked: false } => null,
            IHtmlInputElement input => input.Value,
            IHtmlSelectElement select => select.Value
                ?? select.QuerySelector("option")?.GetAttribute("value"),
            IHtmlTextAreaElement lines => lines.Value,
            _ => null,
        };
}

/// <summary>A drag or a form that is ready to be sent, to any instance.</summary>
public sealed record Post(string Path, Dictionary<string, string> Fields)
{
    public Post With(string name, object value) =>
        this with
        {
            Fields = new(Fields) { [name] = $"{value}" },
        };
}

public sealed record Answer(HttpStatusCode Status, string Text)
{
    /// <summary>A drag is answered in JSON, and a form by sending the person on.</summary>
    public bool IsAccepted => Status == SeeOther || (Status == OK && Text.StartsWith('{'));
}
