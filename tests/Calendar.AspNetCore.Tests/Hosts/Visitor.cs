using System.Text.Json;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Calendaring.Tests;

/// <summary>Asks for pages and posts edits as the script does, with no browser.</summary>
public sealed class Visitor() : HttpClient(new HttpClientHandler { AllowAutoRedirect = false })
{
    public async Task<IDocument> Open(string url) =>
        new HtmlParser().ParseDocument(await GetStringAsync(url));

    /// <summary>The fields that move an event of a page by some minutes.</summary>
    public static Dictionary<string, string> Move(IDocument page, string id, int minutes)
    {
        var frame = page.QuerySelector(".cal-frame");
        return new()
        {
            [frame.GetAttribute("data-token-name")] = frame.GetAttribute("data-token"),
            ["id"] = id,
            ["start"] = page.QuerySelector($"[data-event-id='{id}']").GetAttribute("data-start"),
            ["version"] = JsonSerializer
                .Deserialize<Dictionary<string, string>>(frame.GetAttribute("data-versions"))
                .GetValueOrDefault(id, "none"),
            ["action"] = "move",
            ["by"] = $"{minutes}",
        };
    }

    public Task<HttpResponseMessage> Post(string url, Dictionary<string, string> fields) =>
        PostAsync(url, new FormUrlEncodedContent(fields));
}
