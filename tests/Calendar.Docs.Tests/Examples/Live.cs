using Calendaring.Tests.Examples.Web;
using Microsoft.Extensions.Configuration;

namespace Calendaring.Tests.Examples.Live;

public static class Updates
{
    public static void Announce(WebApplication app, Func<Task> importAsync)
    {
        #region Announce
        app.MapPost("/import", async () =>
        {
            await importAsync();
            await app.Services.AnnounceCalendarChangeAsync<Shift>();
        });
        #endregion
    }

    public static void Join(WebApplicationBuilder builder)
    {
        #region Backplane
        var database = builder.Configuration.GetConnectionString("Rota")!;
        builder.Services.AddCalendarPostgreSqlBackplane(database);
        #endregion
    }
}
