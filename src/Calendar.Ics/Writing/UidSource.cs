using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Calendaring.Bridges.Feeds;

namespace Calendaring.Ics.Writing;

/// <summary>
/// Gives each event of one feed a UID. It does not depend on the order of the records, unless two
/// have one id: then the later ones are numbered.
/// </summary>
/// <param name="givenDomain">What follows each id; null for the name of the record's type.</param>
internal sealed class UidSource<T>(string? givenDomain)
{
    private const int HashBytes = 12;

    private readonly string domain = givenDomain ?? typeof(T).Name.ToLowerInvariant();
    private readonly Dictionary<string, int> uses = [];

    /// <summary>For a record, or for all the events that a feed gave one UID.</summary>
    public string Next(FeedEvent<T> item)
    {
        // A feed's event keeps its UID, without the kind that a merged calendar puts first.
        var uid = item.First.Item is IcsEvent { Uid: { } given }
            ? given
            : $"{item.OwnId ?? HashOfStartAndTitle(item)}@{domain}";
        return Numbered(uid);
    }

    /// <summary>For a part of an event that has to stand alone.</summary>
    public string NextPart(string uid, string part) => Numbered($"{uid}/{part}");

    private string Numbered(string uid)
    {
        var count = uses.GetValueOrDefault(uid) + 1;
        uses[uid] = count;
        return count == 1 ? uid : string.Create(CultureInfo.InvariantCulture, $"{uid}/{count}");
    }

    private static string HashOfStartAndTitle(FeedEvent<T> item)
    {
        var bytes = Encoding.UTF8.GetBytes($"{item.OwnStart} {item.First.Title}");
        return Convert.ToHexStringLower(SHA256.HashData(bytes).AsSpan(0, HashBytes));
    }
}
