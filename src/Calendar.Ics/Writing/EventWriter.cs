using Calendaring.Bridges.Feeds;
using Calendaring.Ics.Syntax;
using Calendaring.Ics.Values;
using Calendaring.Time;

namespace Calendaring.Ics.Writing;

/// <summary>Writes the records of one feed, each as a VEVENT.</summary>
internal sealed class EventWriter<T>(
    LineWriter lines,
    UsedZones zones,
    Instant stamp,
    IcsOptions options
)
{
    private readonly TimeWriter<T> times = new(lines, zones);
    private readonly UidSource<T> uids = new(options.UidDomain);
    private readonly string stampText = IcsTime.FormatUtc(stamp.ToUnixTimeTicks());

    /// <exception cref="CalendarDataException">The format cannot hold the record.</exception>
    public void Write(FeedEvent<T> item)
    {
        CheckWritable(item);

        var occurrence = item.First;
        lines.Begin("VEVENT");
        lines.WriteText("UID", uids.Next(item));
        lines.Write("DTSTAMP", stampText);
        times.Write(item);
        lines.WriteText("SUMMARY", occurrence.Title);
        lines.WriteText("DESCRIPTION", occurrence.Description);
        lines.WriteText("LOCATION", occurrence.Slot?.Label);
        WriteCategories(occurrence);
        WriteStatus(occurrence.Status);
        WriteColor(item);
        lines.Write("URL", WholeAddress(occurrence.Url)?.AbsoluteUri);
        lines.End("VEVENT");
    }

    private static void CheckWritable(FeedEvent<T> item)
    {
        if (item.Days.First < -Epoch.BclDay)
            throw item.Unwritable(EventRole.Start, "A feed cannot hold a date before the year 1.");

        if (item.Series?.NominalLength.DateParts is { Months: > 0 } or { Years: > 0 })
        {
            throw item.Unwritable(
                EventRole.Duration,
                "A feed cannot hold a series whose length is in months or years. Give it in days."
            );
        }
    }

    /// <summary>An event from a feed keeps all its categories, not only its type.</summary>
    private void WriteCategories(Occurrence<T> occurrence)
    {
        if (occurrence.Item is IcsEvent { Categories: { Count: > 0 } categories })
            lines.Write("CATEGORIES", string.Join(',', categories.Select(IcsText.Escape)));
        else
            lines.WriteText("CATEGORIES", occurrence.Type?.Label);
    }

    private void WriteStatus(EventCategory? status)
    {
        if (IcsStatus.Find(status?.Name) is { } standard)
            lines.Write("STATUS", standard.ToUpperInvariant());
        else
            lines.WriteText(PropertyNames.OwnStatus, status?.Label);
    }

    /// <summary>COLOR takes only the names of CSS.</summary>
    private void WriteColor(FeedEvent<T> item)
    {
        if (item.OwnColor?.Trim() is { } name && name.All(char.IsAsciiLetter))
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
