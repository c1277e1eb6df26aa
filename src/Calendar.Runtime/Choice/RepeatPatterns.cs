namespace Calendaring.Choice;

/// <summary>How forms and JSON spell each <see cref="RepeatPattern"/>.</summary>
internal static class RepeatPatterns
{
    /// <summary>Stands in a form for a rule that is none of the patterns.</summary>
    public const string Kept = "kept";

    /// <summary>In the order of the enum.</summary>
    public static readonly string[] Values =
    [
        "no-repeat",
        "daily",
        "weekly",
        "two-weekly",
        "monthly-day",
        "monthly-date",
        "annually",
    ];

    public static string ValueOf(RepeatPattern pattern) => Values[(int)pattern];

    /// <exception cref="FormatException">There is no such pattern.</exception>
    public static RepeatPattern Parse(string? value)
    {
        var index = Array.IndexOf(Values, value);
        if (index < 0)
            throw new FormatException($"The pattern must be one of {string.Join(", ", Values)}.");

        return (RepeatPattern)index;
    }
}
