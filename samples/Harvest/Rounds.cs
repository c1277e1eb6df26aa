using System.Globalization;
using Calendaring;

namespace Harvest;

/// <summary>The picker for the days on which the barrels are topped up.</summary>
public static class Rounds
{
    public static RepeatPickerSetup Setup { get; } =
        new()
        {
            Settings = (calendar, _) => calendar.Localized(),
            Load = LoadAsync,
            Save = SaveAsync,
        };

    private static async Task<RepeatChoice?> LoadAsync(HttpContext http)
    {
        var db = http.RequestServices.GetRequiredService<HarvestDb>();
        var round = await FindAsync(db, http.RequestAborted);
        return RepeatChoice.FromJson(round.Choice);
    }

    private static async Task<IResult> SaveAsync(RepeatChoice choice, HttpContext http)
    {
        var db = http.RequestServices.GetRequiredService<HarvestDb>();
        var round = await FindAsync(db, http.RequestAborted);
        round.Choice = choice.ToJson();
        await db.SaveChangesAsync(http.RequestAborted);

        var culture = CultureInfo.CurrentCulture.Name;
        return Results.LocalRedirect($"~/repeat?saved=true&culture={culture}");
    }

    private static async Task<Round> FindAsync(HarvestDb db, CancellationToken aborted)
    {
        var round = await db.Rounds.FindAsync([Round.Topping], aborted);
        if (round is null)
            throw new InvalidOperationException("The database has no round for topping up.");
        return round;
    }
}
