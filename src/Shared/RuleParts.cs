namespace Calendaring.Shared;

/// <summary>
/// The parts of a valid RRULE. Each list is sorted, has no repeats, and is empty if the rule lacks
/// that part.
/// </summary>
internal sealed record RuleParts
{
    public const int Secondly = 0,
        Minutely = 1,
        Hourly = 2,
        Daily = 3,
        Weekly = 4,
        Monthly = 5,
        Yearly = 6;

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

    /// <summary>In the order of <see cref="DayOfWeek"/>.</summary>
    public static readonly string[] Weekdays = ["SU", "MO", "TU", "WE", "TH", "FR", "SA"];

    public int Frequency { get; init; } = -1;

    public int Interval { get; init; } = 1;

    public int? Count { get; init; }

    /// <summary>UTC if its kind says so, and otherwise as written.</summary>
    public DateTime? Until { get; init; }

    public bool UntilIsDate { get; init; }

    public int[] Seconds { get; init; } = [];

    public int[] Minutes { get; init; } = [];

    public int[] Hours { get; init; } = [];

    /// <summary>Nth is 0 for every such weekday.</summary>
    public (int Nth, DayOfWeek Day)[] Days { get; init; } = [];

    public int[] MonthDays { get; init; } = [];

    public int[] YearDays { get; init; } = [];

    public int[] Weeks { get; init; } = [];

    public int[] Months { get; init; } = [];

    public int[] Positions { get; init; } = [];

    public DayOfWeek WeekStart { get; init; } = DayOfWeek.Monday;
}
