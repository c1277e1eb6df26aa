namespace Calendaring.Choice;

internal static class RepeatPatterns
{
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

    public static RepeatPattern Parse(string? value) =>
        Array.IndexOf(Values, value) is >= 0 and var index
            ? (RepeatPattern)index
            : throw new FormatException($"The pattern must be one of {string.Join(", ", Values)}.");
}
