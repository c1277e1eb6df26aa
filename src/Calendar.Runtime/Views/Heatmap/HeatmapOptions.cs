using Calendaring.Common;
using Calendaring.Settings.Categories;
using Calendaring.Shared;

namespace Calendaring;

/// <summary>How a heat map is laid out. Sizes are in pixels.</summary>
public sealed record HeatmapOptions
{
    internal static readonly HeatmapOptions Defaults = new();

    /// <summary>The arrangement.</summary>
    public HeatmapMode Mode
    {
        get;
        init => field = Choices.Option(value);
    }

    /// <summary>How values become levels, unless there are <see cref="Thresholds"/>.</summary>
    public HeatmapScale Scale
    {
        get;
        init => field = Choices.Option(value);
    }

    /// <summary>
    /// The number of levels above zero, up to 20, unless there are <see cref="Thresholds"/>. The
    /// default is 4.
    /// </summary>
    public int Levels
    {
        get;
        init => field = Bounds.Option(value);
    } = 4;

    /// <summary>
    /// The least value of level 2, of level 3, and so on: positive and rising. Null leaves it to
    /// <see cref="Scale"/>.
    /// </summary>
    public IReadOnlyList<decimal>? Thresholds
    {
        get;
        init
        {
            if (value is not null && !RiseFromZero(value))
            {
                throw new ArgumentException(
                    "Thresholds must be positive and rising.",
                    nameof(Thresholds)
                );
            }

            field = value is null ? null : [.. value];
        }
    }

    /// <summary>Whether a day's value is its count even where records have quantities.</summary>
    public bool UseCount { get; init; }

    /// <summary>The colour of the highest level, in any CSS form. It reads back as hex.</summary>
    public string Color
    {
        get;
        init => field = Swatch.Read(value, nameof(Color)).ToString();
    } = "#1f8a4c";

    /// <summary>The colour of the lowest negative level.</summary>
    public string NegativeColor
    {
        get;
        init => field = Swatch.Read(value, nameof(NegativeColor)).ToString();
    } = "#d1561c";

    /// <summary>Whether the title is drawn. The default is true.</summary>
    public bool ShowMainLabel { get; init; } = true;

    /// <summary>Whether months are named. The default is true.</summary>
    public bool ShowMonthLabels { get; init; } = true;

    /// <summary>Whether years are named, where each has a row. The default is true.</summary>
    public bool ShowYearLabels { get; init; } = true;

    /// <summary>
    /// Whether weekdays are named, where the cells are large enough. The default is true.
    /// </summary>
    public bool ShowWeekdayLabels { get; init; } = true;

    /// <summary>Where a month's name lies. The default is above it, at the start.</summary>
    public HeatmapLabelPlace MonthLabelPlace
    {
        get;
        init => field = Choices.Option(value);
    }

    /// <summary>Where a year's label lies. The default is above its row, at the start.</summary>
    public HeatmapLabelPlace YearLabelPlace
    {
        get;
        init => field = Choices.Option(value);
    }

    /// <summary>
    /// The picture's width: at least 50, or 600 for years. Null takes that of its container.
    /// </summary>
    public double? Width
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <summary>The height: at least 50, or 10 for a week. Null keeps the cells square.</summary>
    public double? Height
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <summary>
    /// Whether <see cref="Height"/> is that of each row of years, and not of the whole picture.
    /// </summary>
    public bool GrowByYear { get; init; }

    /// <summary>
    /// The space around each month's grid. The grids shrink to leave it. The default is 8 at the
    /// right.
    /// </summary>
    public Margins MonthMargins
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(MonthMargins));
    } = new Margins { Right = 8 };

    /// <summary>
    /// Your own text, which built-in markup carries in <c>data-meta</c>. Your own templates can
    /// take any value as an extra.
    /// </summary>
    public string? Meta { get; init; }

    private static bool RiseFromZero(IReadOnlyList<decimal> thresholds)
    {
        var previous = 0m;
        foreach (var threshold in thresholds)
        {
            if (threshold <= previous)
                return false;
            previous = threshold;
        }
        return true;
    }
}
