using System.Globalization;
using Calendaring;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace Harvest;

/// <summary>The loads from three months back to a year ahead, as a feed.</summary>
public static class Subscription
{
    public static async Task<IResult> GetAsync(HttpContext http, HarvestDb db)
    {
        var today = SystemClock.Instance.GetCurrentInstant().InZone(Winery.Zone).Date;
        var loads = await db
            .Loads.AsNoTracking()
            .Touching(today.PlusMonths(-3), today.PlusYears(1), Schedule.LongestDays)
            .ToListAsync(http.RequestAborted);

        // Every edit raises a version. The tag is weak, since DTSTAMP differs from one reply to the
        // next.
        var tag = string.Create(
            CultureInfo.InvariantCulture,
            $"W/\"{loads.Count}-{loads.Sum(load => (long)load.Id)}-{loads.Sum(load => (long)load.Version)}\""
        );
        http.Response.Headers.ETag = tag;
        http.Response.Headers.CacheControl = "no-cache";
        return http
            .Request.GetTypedHeaders()
            .IfNoneMatch.Any(known =>
                known.Compare(
                    Microsoft.Net.Http.Headers.EntityTagHeaderValue.Parse(tag),
                    useStrongComparison: false
                )
            )
            ? Results.StatusCode(StatusCodes.Status304NotModified)
            : Results.Text(
                loads
                    .ToCalendar()
                    .InZone(Winery.Zone)
                    .ToIcs(new() { Name = "Harvest", UidDomain = "harvest.example" }),
                "text/calendar; charset=utf-8"
            );
    }
}
