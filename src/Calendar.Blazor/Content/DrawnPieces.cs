using System.Net;
using System.Text.RegularExpressions;
using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Pages;

namespace Calendaring.Blazor.Content;

/// <summary>
/// Finds the events in a page's markup, since only its template knows which it draws. Templates
/// escape what they print, so no value has a quote or an angle bracket.
/// </summary>
internal static partial class DrawnPieces
{
    /// <summary>The start tag of an event, unless it is part of a picture.</summary>
    [GeneratedRegex(
        """<(?!g\s|rect\s)\w+[^<>]*?\sdata-event-id="([^"]*)"[^>]*?\sdata-start="([^"]*)"[^>]*>"""
    )]
    private static partial Regex EventTag { get; }

    public static Piece<T>[] Of<T>(Frame<T> frame)
    {
        var events = new Dictionary<string, Occurrence<T>>();
        foreach (var occurrence in HostBridge.DrawnEvents(frame.Calendar.Records, frame.View))
            events[$"{occurrence.Id}@{occurrence.IsoStart}"] = occurrence;

        return
        [
            .. KeysIn(frame.Data.Body.Text)
                .CountBy(tag => tag.Key)
                .Where(drawn => events.ContainsKey(drawn.Key))
                .SelectMany(drawn =>
                    Enumerable
                        .Range(0, drawn.Value)
                        .Select(number => new Piece<T>(events[drawn.Key], drawn.Key, number))
                ),
        ];
    }

    /// <summary>The key of each event's element, and where its content begins.</summary>
    public static IEnumerable<(string Key, int Inside)> KeysIn(string markup) =>
        from Match tag in EventTag.Matches(markup)
        let key = WebUtility.HtmlDecode($"{tag.Groups[1]}@{tag.Groups[2]}")
        select (key, tag.Index + tag.Length);
}
