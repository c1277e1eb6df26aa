namespace Calendaring.Shared;

/// <summary>The two letters that RFC 5545 has for each weekday.</summary>
internal static class WeekdayCodes
{
    /// <summary>In the order of <see cref="DayOfWeek"/>.</summary>
    public static readonly string[] All = ["SU", "MO", "TU", "WE", "TH", "FR", "SA"];

    public static string Of(DayOfWeek day) => All[(int)day];

    /// <summary>The weekday of a code in capitals; null for any other text.</summary>
    public static DayOfWeek? Find(string? code)
    {
        var index = Array.IndexOf(All, code);
        return index < 0 ? null : (DayOfWeek)index;
    }
}
