namespace Calendaring;

/// <summary>
/// How a <see cref="RepeatChoice"/> repeats. Forms and JSON spell these as in the comments.
/// </summary>
public enum RepeatPattern
{
    /// <summary><c>no-repeat</c>: only the start.</summary>
    NoRepeat,

    /// <summary><c>daily</c>.</summary>
    Daily,

    /// <summary><c>weekly</c>, on the chosen weekdays.</summary>
    Weekly,

    /// <summary>
    /// <c>two-weekly</c>, on the chosen weekdays of the start's week and every second one after.
    /// </summary>
    TwoWeekly,

    /// <summary>
    /// <c>monthly-day</c>: the third Thursday, say. A month with no fifth one is skipped.
    /// </summary>
    MonthlyDay,

    /// <summary><c>monthly-date</c>: the start's day of the month.</summary>
    MonthlyDate,

    /// <summary><c>annually</c>.</summary>
    Annually,
}
