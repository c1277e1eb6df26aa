using Calendaring;

namespace Harvest;

/// <summary>The picker for the days on which the barrels are topped up.</summary>
public static class Rounds
{
    public static RepeatPickerSetup Setup { get; } =
        new()
        {
            Settings = (calendar, _) => calendar.Localized(),
            Load = async http => RepeatChoice.FromJson((await FindAsync(http)).Choice),
            Save = async (choice, http) =>
            {
                (await FindAsync(http)).Choice = choice.ToJson();
                await http
                    .RequestServices.GetRequiredService<HarvestDb>()
                    .SaveChangesAsync(http.RequestAborted);
                return Results.LocalRedirect(
                    $"~/repeat?saved=true&culture={System.Globalization.CultureInfo.CurrentCulture.Name}"
                );
            },
        };

    private static async Task<Round> FindAsync(HttpContext http) =>
        await http
            .RequestServices.GetRequiredService<HarvestDb>()
            .Rounds.FindAsync([Round.Topping], http.RequestAborted)
        ?? throw new InvalidOperationException("The database has no round for topping up.");
}
