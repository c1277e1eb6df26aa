using System.Reflection;
using Xunit.Sdk;

namespace Calendaring.Tests;

/// <summary>Runs a theory on SQLite, and on PostgreSQL if there is a server, as in CI.</summary>
public sealed class EnginesAttribute : DataAttribute
{
    public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
        TestDatabase.HasPostgres
            ?
            [
                [Engine.Sqlite],
                [Engine.Postgres],
            ]
            :
            [
                [Engine.Sqlite],
            ];
}
