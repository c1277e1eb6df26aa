using System.Data;
using System.Data.Common;
using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;

namespace Calendaring.Events.Access;

/// <summary>Finds how a database can tell that a length of time may be more than a day.</summary>
/// <remarks>
/// The day is written into each test, since a partial index serves only a constant condition.
/// </remarks>
internal static class LongEvents
{
    /// <summary>
    /// The test of a <see cref="TimeSpan"/> or a <see cref="Duration"/>; or null.
    /// </summary>
    /// <param name="items">A query of EF Core.</param>
    /// <param name="item">Stands for its record.</param>
    /// <param name="length">The record's length, as a nullable value.</param>
    public static Expression? Test<TRecord>(
        IQueryable<TRecord> items,
        ParameterExpression item,
        Expression length
    )
    {
        if (length.Type == typeof(Duration?))
        {
            var durations = items.Select(Expression.Lambda<Func<TRecord, Duration?>>(length, item));
            return OfDurations(durations)?.AppliedTo(length);
        }

        var spans = items.Select(Expression.Lambda<Func<TRecord, TimeSpan?>>(length, item));
        return OfTimeSpans(spans)?.AppliedTo(length);
    }

    private static Expression<Func<Duration?, bool>>? OfDurations(IQueryable<Duration?> lengths)
    {
        var calendarProbe = Duration.FromDays(1);
        using var command = EfCommands.For(lengths.Where(length => length == calendarProbe));
        return IsOrdered(command?.Parameter(nameof(calendarProbe)))
            ? length => length > Duration.FromDays(1)
            : null;
    }

    [SuppressMessage("Globalization", "CA1309", Justification = "It becomes SQL.")]
    [SuppressMessage("Globalization", "CA1310", Justification = "It becomes SQL.")]
    private static Expression<Func<TimeSpan?, bool>>? OfTimeSpans(IQueryable<TimeSpan?> lengths)
    {
        var calendarProbe = TimeSpan.FromDays(1);
        using var command = EfCommands.For(lengths.Where(length => length == calendarProbe));
        var day = command?.Parameter(nameof(calendarProbe));

        // SQLite has the text d.hh:mm:ss, which starts with a zero only if there are no days.
        if (day is { Value: TimeSpan } && day.GetType().Name == "SqliteParameter")
            return length => string.Compare((string)(object)length!, "1") >= 0;

        return IsOrdered(day) ? length => length > TimeSpan.FromDays(1) : null;
    }

    /// <summary>
    /// Whether a day, after any value converter, is a number or an interval. Text may sort in any
    /// order, and a time of day cannot hold it.
    /// </summary>
    private static bool IsOrdered(DbParameter? day) =>
        day?.Value switch
        {
            short or int or long or float or double or decimal => true,
            TimeSpan or Duration => day.GetType().Name == "NpgsqlParameter"
                && day.DbType != DbType.Time,
            _ => false,
        };
}
