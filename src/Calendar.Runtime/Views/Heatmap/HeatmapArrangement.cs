using Calendaring.Time;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.Heatmap;

/// <summary>
/// All that one <see cref="HeatmapMode"/> draws differently from another. The picture is bands, one
/// under another, of panels side by side, each a grid of cells. The defaults suit a month's grid,
/// and sizes are in pixels.
/// </summary>
internal sealed class HeatmapArrangement
{
    private static readonly Margins NoMargins = new();

    /// <summary>For each band, the days of each panel. These may reach past the view's.</summary>
    public required DayRange[][] Bands { get; init; }

    /// <summary>What <see cref="HeatmapPanel{T}.Kind"/> says.</summary>
    public string PanelKind { get; init; } = "month";

    public bool BandsAreYears { get; init; }

    /// <summary>Whether the names of the weekdays above the first band serve for all.</summary>
    public bool NamesWeekdaysOnce { get; init; }

    /// <summary>The cells across a panel.</summary>
    public int Columns { get; init; } = DaysPerWeek;

    /// <summary>The cells down a panel.</summary>
    public int Rows { get; init; } = 6;

    /// <summary>Whether a week is a column of a panel, and not a row.</summary>
    public bool WeeksAreColumns { get; init; }

    /// <summary>
    /// Whether weeks begin on the calendar's first weekday, and not on the panel's.
    /// </summary>
    public bool AlignsWeeks { get; init; } = true;

    /// <summary>The picture's width where the options give none.</summary>
    public double NaturalWidth { get; init; } = 300;

    public double LeastWidth { get; init; } = 50;

    public double LeastHeight { get; init; } = 50;

    /// <summary>How wide a cell may grow where the options give no width.</summary>
    public double WidestCell { get; init; } = double.PositiveInfinity;

    public Margins PanelMargins { get; init; } = NoMargins;

    /// <summary>The space under each band, where there are several.</summary>
    public double BandGap { get; init; } = 6;

    public bool NamesYears { get; init; }

    public bool NamesMonths { get; init; }

    /// <summary>How many of a month's days must be in view for it to be named.</summary>
    public int LeastDaysOfNamedMonth { get; init; } = 1;
}
