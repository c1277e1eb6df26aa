namespace Calendaring.Shared.Hours;

/// <summary>A Gregorian date in opening hours. With no year, it comes every year.</summary>
internal readonly record struct RuleDate(int? Year, int Month, int Day)
{
    /// <summary>
    /// Puts dates in order, as the digits 20261224 do. Without a year, it is 1224.
    /// </summary>
    public int Rank => (Year ?? 0) * 10_000 + Month * 100 + Day;

    public RuleDate InAnyYear => this with { Year = null };
}
