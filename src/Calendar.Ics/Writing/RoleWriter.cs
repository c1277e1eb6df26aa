using Calendaring.Bridges.Feeds;
using Calendaring.Ics.Syntax;
using Calendaring.Ics.Values;

namespace Calendaring.Ics.Writing;

/// <summary>Writes what a record's roles say, other than its times.</summary>
internal sealed class RoleWriter<T>(LineWriter lines, IcsOptions options)
{
    public void Write(FeedEvent<T> item)
    {
        var occurrence = item.First;
        lines.WriteText("SUMMARY", occurrence.Title);
        lines.WriteText("DESCRIPTION", occurrence.Description);
        lines.WriteText("LOCATION", occurrence.Slot?.Label);
        lines.WriteText("CATEGORIES", occurrence.Type?.Label);
        WriteStatus(occurrence.Status);
        lines.Write("TRANSP", occurrence.IsBusy ? null : "TRANSPARENT");
        WriteColor(item);
        lines.Write("URL", WholeAddress(occurrence.Url)?.AbsoluteUri);
    }

    private void WriteStatus(EventCategory? status)
    {
        if (IcsStatus.Find(status?.Name) is { } standard)
            lines.Write("STATUS", standard.ToUpperInvariant());
        else
            lines.WriteText(PropertyNames.OwnStatus, status?.Label);
    }

    /// <summary>COLOR takes only the names of CSS. A colour that comes from its type is not its own.</summary>
    private void WriteColor(FeedEvent<T> item)
    {
        if (item.OwnColor?.Trim() is not { } name)
            return;

        if (name.All(char.IsAsciiLetter))
            lines.Write("COLOR", name);
        else
            lines.Write(PropertyNames.OwnColor, item.First.Color);
    }

    /// <summary>Null for no link, and for a relative one if there is no base address.</summary>
    private Uri? WholeAddress(string? link)
    {
        if (link is null)
            return null;

        // On Unix, a path alone parses as a file's address.
        if (Uri.TryCreate(link, UriKind.Absolute, out var whole) && !whole.IsFile)
            return whole;
        if (options.BaseUrl is { } baseUrl && Uri.TryCreate(baseUrl, link, out var resolved))
            return resolved;
        return null;
    }
}
