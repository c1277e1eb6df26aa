using System.Data.Common;

namespace Calendaring.EntityFrameworkCore.Transactions;

/// <summary>
/// Tells databases' errors apart. SQLite and SQL Server give no standard SQLSTATE, and this package
/// references neither, so their own codes are read by name.
/// </summary>
internal static class DbErrors
{
    private const string BadDataClass = "22";
    private const string BrokenConstraintClass = "23";
    private const string SerializationFailure = "40001";
    private const string PostgresDeadlock = "40P01";

    private const int SqliteBusy = 5;
    private const int SqliteLocked = 6;
    private const int SqliteTooBig = 18;
    private const int SqliteConstraint = 19;

    private const int SqlServerDeadlock = 1205;

    /// <summary>A null, a foreign key or a check, two of duplicates, and two of long text.</summary>
    private static readonly int?[] SqlServerViolations = [515, 547, 2601, 2627, 2628, 8152];

    /// <summary>Whether the database will not have the data.</summary>
    public static bool IsViolation(Exception failure) =>
        CauseOf(failure) is { } cause
        && (
            cause.SqlState is { Length: 5 } state
                && state[..2] is BadDataClass or BrokenConstraintClass
            || SqliteCode(cause) is SqliteConstraint or SqliteTooBig
            || SqlServerViolations.Contains(SqlServerCode(cause))
        );

    /// <summary>Whether the transaction lost to another, and may succeed if it runs again.</summary>
    public static bool IsLostRace(Exception failure) =>
        CauseOf(failure) is { } cause
        && (
            cause.SqlState is SerializationFailure or PostgresDeadlock
            || SqliteCode(cause) is SqliteBusy or SqliteLocked
            || SqlServerCode(cause) is SqlServerDeadlock
        );

    private static DbException? CauseOf(Exception? failure) =>
        failure is null ? null : failure as DbException ?? CauseOf(failure.InnerException);

    private static int? SqliteCode(DbException cause) =>
        Code(cause, "SqliteException", "SqliteErrorCode");

    private static int? SqlServerCode(DbException cause) => Code(cause, "SqlException", "Number");

    private static int? Code(DbException cause, string typeName, string property) =>
        cause.GetType() is var type && type.Name == typeName
            ? type.GetProperty(property)?.GetValue(cause) as int?
            : null;
}
