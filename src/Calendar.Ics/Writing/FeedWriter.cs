using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Calendaring.Bridges.Feeds;
using Calendaring.Time;

namespace Calendaring;

/// <summary>Writes one calendar as a feed, once.</summary>
internal sealed class FeedWriter<T>(EventCalendar<T> calendar, IcsOptions options)
{
    private readonly LineWriter events = new();
    private readonly Dictionary<string, int> uids = [];
    private readonly string stamp =
        IcsValues.Format(FeedBridge.Now(calendar.Records).ToUnixTimeTicks()) + "Z";

    public string Write()
    {
        var times = new TimeWriter(events);
        foreach (var item in FeedBridge.EventsOf(calendar.Records))
        {
            if (Unwritable(item) is var (role, cause))
                throw item.Unwritable(role, cause);
            events.Raw("BEGIN", "VEVENT");
            events.Text("UID", Uid(item));
            events.Raw("DTSTAMP", stamp);
            times.Write(item);
            WriteRoles(item);
            events.Raw("END", "VEVENT");
        }

        var feed = new LineWriter();
        feed.Raw("BEGIN", "VCALENDAR");
        feed.Raw("VERSION", "2.0");
        feed.Raw("PRODID", "-//Calendaring//Calendar.Ics//EN");
        feed.Text("NAME", options.Name);
        feed.Text("X-WR-CALNAME", options.Name);
        foreach (var (zone, (id, earliest)) in times.Zones)
            ZoneWriter.Write(feed, id, zone, earliest);

        // A calendar must have at least one component.
        if (uids.Count == 0)
            ZoneWriter.Write(feed, "UTC", DateTimeZone.Utc, 0);
        feed.Output.Append(events.Output);
        feed.Raw("END", "VCALENDAR");
        return feed.Output.ToString();
    }

    private static (EventRole, string)? Unwritable(FeedEvent<T> item) =>
        item.Days.First < -Epoch.BclDay
            ? (EventRole.Start, "A feed cannot hold a date before the year 1.")
        : item.Series?.NominalLength.DateParts is { Months: > 0 } or { Years: > 0 }
            ? (
                EventRole.Duration,
                "A feed cannot hold a series whose length is in months or years. Give it in days."
            )
        : null;

    /// <summary>
    /// It does not depend on the order of the records, unless two have one id. With no id, it comes
    /// from the start and the title.
    /// </summary>
    private string Uid(FeedEvent<T> item)
    {
        var occurrence = item.First;
        var id = item.OwnId
            ?? Convert.ToHexStringLower(
                SHA256.HashData(Encoding.UTF8.GetBytes($"{item.OwnStart} {occurrence.Title}")),
                0,
                12
            );
        var uid = occurrence.Item is IcsEvent { Uid: not null }
            ? id
            : $"{id}@{options.UidDomain ?? typeof(T).Name.ToLowerInvariant()}";
        var count = uids[uid] = uids.GetValueOrDefault(uid) + 1;
        return count == 1 ? uid : string.Create(CultureInfo.InvariantCulture, $"{uid}/{count}");
    }

    private void WriteRoles(FeedEvent<T> item)
    {
        var occurrence = item.First;
        events.Text("SUMMARY", occurrence.Title);
        events.Text("DESCRIPTION", occurrence.Description);
        events.Text("LOCATION", occurrence.Slot?.Label);
        if (occurrence.Item is IcsEvent { Categories: [_, ..] all })
            events.Raw("CATEGORIES", string.Join(',', all.Select(LineWriter.Escape)));
        else
            events.Text("CATEGORIES", occurrence.Type?.Label);

        if (IcsNames.StandardStatus(occurrence.Status?.Name) is { } status)
            events.Raw("STATUS", status.ToUpperInvariant());
        else
            events.Text(IcsNames.OwnStatus, occurrence.Status?.Label);

        // COLOR takes only the names of CSS.
        if (item.OwnColor?.Trim() is { } name && name.All(char.IsAsciiLetter))
            events.Raw("COLOR", name);
        else
            events.Raw(IcsNames.OwnColor, occurrence.Color);

        // On Unix, a path alone parses as a file's address.
        if (
            occurrence.Url is { } link
            && (
                (Uri.TryCreate(link, UriKind.Absolute, out var url) && !url.IsFile)
                || (options.BaseUrl is { } root && Uri.TryCreate(root, link, out url))
            )
        )
            events.Raw("URL", url.AbsoluteUri);
    }
}
