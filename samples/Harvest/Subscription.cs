using System.Globalization;
using Calendaring;
using Microsoft.EntityFrameworkCore;
using Microsoft.Net.Http.Headers;

namespace Harvest;

/// <summary>The loads from three months back to a year ahead, as a feed.</summary>
public static class Subscription
{
    private static readonly IcsOptions Options = new()
    {
        Name = "Harvest",
        UidDomain = "harvest.example",
    };

    public static async Task<IResult> GetAsync(HttpContext http, HarvestDb db)
    {
        var today = Winery.Today();
        var loads = await db
            .Loads.AsNoTracking()
            .Touching(today.PlusMonths(-3), today.PlusYears(1), Schedule.LongestDays)
            .ToListAsync(http.RequestAborted);

        var tag = TagOf(loads);
        http.Response.Headers.ETag = tag.ToString();
        http.Response.Headers.CacheControl = "no-cache";
        if (ClientHas(tag, http.Request))
            return Results.StatusCode(StatusCodes.Status304NotModified);

        var feed = loads.ToCalendar().InZone(Winery.Zone).ToIcs(Options);
        return Results.Text(feed, "text/calendar; charset=utf-8");
    }

    /// <summary>
    /// Every edit raises a version, and so changes the tag. It is weak, since DTSTAMP differs from
    /// one reply to the next.
    /// </summary>
    private static EntityTagHeaderValue TagOf(List<Load> loads)
    {
        var ids = loads.Sum(load => (long)load.Id);
        var versions = loads.Sum(load => (long)load.Version);
        var text = string.Create(CultureInfo.InvariantCulture, $"{loads.Count}-{ids}-{versions}");
        return new EntityTagHeaderValue($"\"{text}\"", isWeak: true);
    }

    private static bool ClientHas(EntityTagHeaderValue tag, HttpRequest request)
    {
        var knownTags = request.GetTypedHeaders().IfNoneMatch;
        return knownTags.Any(known => known.Compare(tag, useStrongComparison: false));
    }
}
