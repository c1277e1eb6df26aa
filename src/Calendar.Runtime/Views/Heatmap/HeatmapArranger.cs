using Calendaring.Settings;
using Calendaring.Time;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.Heatmap;

/// <summary>Arranges a heat map's days, with a method for each mode.</summary>
internal readonly struct HeatmapArranger(
    CalendarSettings settings,
    DayRange range,
    HeatmapOptions options
)
{
    /// <summary>A longer strip is cut into years.</summary>
    private const int MaxStripDays = 53 * DaysPerWeek;

    private const int StripCellWidth = 18;
    private const int LeastNaturalStripWidth = 240;
    private const int LongestMonth = 31;

    /// <summary>A month's name is about as wide as two weeks of a strip.</summary>
    private const int DaysUnderMonthName = 2 * DaysPerWeek;

    private CalendarSystem System => settings.Formats.System;

    public HeatmapArrangement Arrange() =>
        options.Mode switch
        {
            HeatmapMode.Strip => AsStrip(),
            HeatmapMode.Week => AsWeeks(),
            HeatmapMode.Month => AsMonths(),
            HeatmapMode.Years => AsYears(),
            _ => new HeatmapArrangement { Bands = StripBands() },
        };

    private static DayRange[][] BandForEach(IEnumerable<DayRange> panels) =>
        [.. panels.Select(panel => new[] { panel })];

    private HeatmapArrangement AsStrip()
    {
        var bands = StripBands();
        var weeks = 0;
        foreach (var band in bands)
            weeks = Math.Max(weeks, CountWeeks(band[0]));

        return new HeatmapArrangement
        {
            Bands = bands,
            PanelKind = "strip",
            BandsAreYears = bands.Length > 1,
            Columns = weeks,
            Rows = DaysPerWeek,
            WeeksAreColumns = true,
            NaturalWidth = Math.Max(LeastNaturalStripWidth, weeks * StripCellWidth),
            WidestCell = StripCellWidth,
            NamesYears = options.ShowYearLabels && bands.Length > 1,
            NamesMonths = options.ShowMonthLabels,
            LeastDaysOfNamedMonth = range.Count > LongestMonth ? DaysUnderMonthName : 1,
        };
    }

    private HeatmapArrangement AsWeeks()
    {
        var weeks = range.Days.Chunk(DaysPerWeek).Select(days => new DayRange(days[0], days[^1]));
        return new HeatmapArrangement
        {
            Bands = BandForEach(weeks),
            PanelKind = "week",
            NamesWeekdaysOnce = true,
            Rows = 1,
            AlignsWeeks = false,
            LeastHeight = 10,
            BandGap = 0,
        };
    }

    private HeatmapArrangement AsMonths()
    {
        var bands = BandForEach(MonthsOf(range));
        return new HeatmapArrangement
        {
            Bands = bands,
            PanelMargins = options.MonthMargins,
            NamesMonths = options.ShowMonthLabels && bands.Length > 1,
        };
    }

    private HeatmapArrangement AsYears()
    {
        var bands = new List<DayRange[]>();
        foreach (var year in Years())
            bands.Add([.. MonthsOf(year)]);

        return new HeatmapArrangement
        {
            Bands = [.. bands],
            BandsAreYears = true,
            NaturalWidth = 1080,
            LeastWidth = 600,
            PanelMargins = options.MonthMargins,
            NamesYears = options.ShowYearLabels,
            NamesMonths = options.ShowMonthLabels,
        };
    }

    private DayRange[][] StripBands() =>
        BandForEach(range.Count <= MaxStripDays ? [range] : Years());

    private int CountWeeks(DayRange days)
    {
        var firstWeekStart = Epoch.WeekStart(days.First, settings.WeekStart);
        return (days.Last - firstWeekStart) / DaysPerWeek + 1;
    }

    /// <summary>The whole months that some days touch.</summary>
    private IEnumerable<DayRange> MonthsOf(DayRange days) =>
        CalendarMonth.Covering(System, days).Select(month => month.Days);

    /// <summary>The whole years that the range touches.</summary>
    private IEnumerable<DayRange> Years() =>
        CalendarMonth.Covering(System, range).Select(month => month.Year).Distinct();
}
