namespace Calendaring.Tests;

/// <summary>A test that needs the server in CALENDAR_POSTGRES, which CI has.</summary>
public sealed class PostgresFactAttribute : FactAttribute
{
    public PostgresFactAttribute()
    {
        if (!TestDatabase.HasPostgres)
            Skip = "CALENDAR_POSTGRES names no server.";
    }
}
