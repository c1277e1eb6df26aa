namespace Calendaring.Shared.Hours;

/// <summary>
/// Wall-clock minutes from a midnight. The end is exclusive, and may be on the next day.
/// </summary>
internal readonly record struct MinuteSpan(int Start, int End)
{
    public const int MinutesPerHour = 60;
    public const int MinutesPerDay = 24 * MinutesPerHour;

    public static MinuteSpan WholeDay => new(0, MinutesPerDay);
}
