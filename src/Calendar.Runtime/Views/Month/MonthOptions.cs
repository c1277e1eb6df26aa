namespace Calendaring;

/// <summary>How a month is laid out.</summary>
public sealed record MonthOptions : DayGridOptions
{
    internal static new readonly MonthOptions Defaults = new();

    /// <summary>
    /// Whether the days that fill the first and last rows are shown, with their events, or left
    /// empty. The default is true.
    /// </summary>
    public bool ShowAdjacentMonths { get; init; } = true;

    /// <summary>Whether every month has six rows, so that the page does not jump.</summary>
    public bool ForceSixRows { get; init; }
}
