using Calendaring;
using Microsoft.EntityFrameworkCore;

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

        return loads.ToCalendar().InZone(Winery.Zone).ToIcsResult(Options);
    }
}
