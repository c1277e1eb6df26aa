namespace Calendaring.Tests;

/// <summary>A test that needs the server in CALENDAR_POSTGRES, which CI has.</summary>
public sealed class PostgresFactAttribute : FactAttribute
{
    public PostgresFactAttribute()
    {
        if (string.IsNullOrEmpty(Server))
            Skip = "CALENDAR_POSTGRES names no server.";
    }

    public static string Server => Environment.GetEnvironmentVariable("CALENDAR_POSTGRES");
}
