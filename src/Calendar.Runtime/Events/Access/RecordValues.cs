using System.ComponentModel;
using System.Globalization;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Calendaring.Events.Access;
using Calendaring.Time;

namespace Calendaring.CompilerServices;

/// <summary>Conversions that generated accessors call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RecordValues
{
    /// <summary>
    /// Prints a value in a culture, the invariant one by default, and never in the machine's.
    /// </summary>
    public static string? ToText<TValue>(TValue value, IFormatProvider? culture = null)
    {
        if (value is null)
            return null;
        if (value is string text)
            return text;

        // The JIT compiles a test and then a cast without boxing the value.
        culture ??= CultureInfo.InvariantCulture;
        if (value is IFormattable)
            return ((IFormattable)value).ToString(format: null, culture);

        // A record's own ToString formats its members in the current culture.
        var current = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture as CultureInfo ?? CultureInfo.InvariantCulture;
        try
        {
            return value.ToString();
        }
        finally
        {
            CultureInfo.CurrentCulture = current;
        }
    }

    /// <summary>Prints a nullable value without boxing it.</summary>
    public static string? ToText<TValue>(TValue? value, IFormatProvider? culture = null)
        where TValue : struct => value is { } present ? ToText(present, culture) : null;

    /// <summary>
    /// Prints an id invariantly. One that prints only the name of its type tells no records apart,
    /// and so is null.
    /// </summary>
    public static string? ToId<TValue>(TValue value)
    {
        var text = ToText(value);
        return text == value?.GetType().ToString() ? null : text;
    }

    /// <summary>
    /// A new wrapped value; the old one if the wrapper rejects it, by any exception or by null.
    /// </summary>
    public static TWrapper WrapOrKeep<TWrapper>(Func<TWrapper> wrap, TWrapper old)
    {
        ArgumentNullException.ThrowIfNull(wrap);
        try
        {
            return wrap() ?? old;
        }
        catch (Exception rejection) when (rejection is not OutOfMemoryException)
        {
            // Each domain has its own exceptions. The calendar sees that the edit did not take.
            return old;
        }
    }

    /// <summary>
    /// The start of the day so many days from a date, for a query's bounds. It stays in the years
    /// that databases have.
    /// </summary>
    public static EventTime Midnight(LocalDate date, long days, bool isUtc)
    {
        const int FirstDayOfYearOne = -Epoch.BclDay;
        var day = Math.Clamp(Epoch.DayOf(date) + days, FirstDayOfYearOne, Epoch.MaxDay);
        var form = isUtc ? TimeForm.Utc : TimeForm.WallClock;
        return new EventTime(form, Epoch.Midnight(day));
    }

    /// <summary>
    /// Whether a query's bounds on a member should have UTC kind. Each of PostgreSQL's timestamp
    /// types refuses the other's kind. Nothing is sent to the database.
    /// </summary>
    /// <param name="items">The query.</param>
    /// <param name="member">What the bounds are compared with.</param>
    /// <param name="byDefault">The answer unless the member's column would refuse it.</param>
    public static bool TakesUtc<TRecord>(
        IQueryable<TRecord> items,
        Expression<Func<TRecord, DateTime?>> member,
        bool byDefault
    )
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(member);

        var kind = byDefault ? DateTimeKind.Utc : DateTimeKind.Unspecified;
        return TimestampProbe.Refuses(items, member, kind) ? !byDefault : byDefault;
    }

    /// <summary>A shallow copy, which is what <c>with</c> makes of a record.</summary>
    public static TRecord Clone<TRecord>(TRecord record)
        where TRecord : class => (TRecord)MemberwiseClone(record);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern object MemberwiseClone(object source);
}
