namespace Calendaring.Shared;

/// <summary>
/// The parts of a valid RRULE. Each list is sorted, has no repeats, and is empty if the rule lacks
/// that part. Where a list allows negative numbers, they count from the end: -1 is the last.
/// </summary>
internal sealed record RuleParts
{
    /// <summary>How FREQ is written, in the order of <see cref="Shared.Frequency"/>.</summary>
    public static readonly string[] Frequencies =
    [
        "SECONDLY",
        "MINUTELY",
        "HOURLY",
        "DAILY",
        "WEEKLY",
        "MONTHLY",
        "YEARLY",
    ];

    /// <summary>FREQ.</summary>
    public Frequency Frequency { get; init; }

    /// <summary>INTERVAL: the rule takes one period in this many.</summary>
    public int Interval { get; init; } = 1;

    /// <summary>COUNT, which includes the series' start.</summary>
    public int? Count { get; init; }

    /// <summary>UNTIL, inclusive. UTC if its kind says so, and otherwise as written.</summary>
    public DateTime? Until { get; init; }

    /// <summary>Whether UNTIL has no time, and so includes the whole of its day.</summary>
    public bool UntilIsDate { get; init; }

    /// <summary>BYSECOND.</summary>
    public int[] Seconds { get; init; } = [];

    /// <summary>BYMINUTE.</summary>
    public int[] Minutes { get; init; } = [];

    /// <summary>BYHOUR.</summary>
    public int[] Hours { get; init; } = [];

    /// <summary>BYDAY.</summary>
    public RuleDay[] Days { get; init; } = [];

    /// <summary>BYMONTHDAY.</summary>
    public int[] MonthDays { get; init; } = [];

    /// <summary>BYYEARDAY.</summary>
    public int[] YearDays { get; init; } = [];

    /// <summary>BYWEEKNO.</summary>
    public int[] Weeks { get; init; } = [];

    /// <summary>BYMONTH.</summary>
    public int[] Months { get; init; } = [];

    /// <summary>
    /// BYSETPOS: which to take of the times that the other parts give in a period.
    /// </summary>
    public int[] Positions { get; init; } = [];

    /// <summary>WKST.</summary>
    public DayOfWeek WeekStart { get; init; } = DayOfWeek.Monday;
}
