using System.Net;
using Calendaring.Hosting.Pages;
using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Editor;

/// <summary>What came of posting a form.</summary>
internal abstract record FormOutcome
{
    /// <summary>The reply to the script's dialog.</summary>
    public abstract Reply ToReply();

    /// <summary>Nothing was stored, and the form is to be shown again.</summary>
    public sealed record Open(Rendered Form, HttpStatusCode Status) : FormOutcome
    {
        public override Reply ToReply() => Reply.OfHtml(Form.Html, Status);
    }

    /// <summary>The change is stored.</summary>
    /// <param name="Change">"created", "changed" or "deleted".</param>
    /// <param name="Announcement">What happened, in the calendar's language.</param>
    /// <param name="Id">The record's id; null for a new one.</param>
    /// <param name="Start">The occurrence's start, as its markup has it.</param>
    public sealed record Done(string Change, string Announcement, string? Id, string Start)
        : FormOutcome
    {
        public override Reply ToReply() =>
            Reply.OfJson(
                Json.Object(json =>
                {
                    json.WriteString("change", Change);
                    json.WriteString("detail", Announcement);
                    json.WriteString("id", Id);
                    json.WriteString("start", Start);
                })
            );
    }
}
