using Calendaring;
using NodaTime;
using static Gallery.Harvest;

namespace Gallery;

/// <summary>Every built-in view, as a page for each amount of data.</summary>
public static class Pages
{
    private static readonly TimeGridOptions Cascade = new()
    {
        Overlap = CardOverlap.Cascade,
        HourHeight = 80,
    };

    private static readonly KpiOptions Fill = new()
    {
        Form = KpiForm.Fill,
        Aggregate = KpiAggregate.Mean,
        Thresholds = new KpiThresholds(Warning: 6, Danger: 4),
    };

    /// <summary>The number of loads a day, by name.</summary>
    public static IReadOnlyDictionary<string, double> Amounts { get; } =
        new Dictionary<string, double>
        {
            ["empty"] = 0,
            ["ordinary"] = 2.5,
            ["crowded"] = 30,
        };

    /// <summary>The views that are drawn as SVG, by name.</summary>
    public static IReadOnlyDictionary<string, Func<EventCalendar<Load>, string>> Pictures { get; } =
        new Dictionary<string, Func<EventCalendar<Load>, string>>
        {
            ["week"] = WeekPicture,
            ["closed-week"] = loads => ClosedWeek(loads).ToSvg(),
            ["day"] = loads => DayPicture(loads, new SvgOptions()),
            ["day-dark"] = loads => DayPicture(loads, SvgOptions.Dark with { TitleSize = 14 }),
            ["heatmap-month"] = loads => HeatmapPicture(loads, HeatmapMode.Month),
            ["heatmap-week"] = loads => HeatmapPicture(loads, HeatmapMode.Week),
        };

    /// <summary>The views that are written as HTML pages, by name.</summary>
    public static IReadOnlyDictionary<string, Func<EventCalendar<Load>, string>> Views { get; } =
        new Dictionary<string, Func<EventCalendar<Load>, string>>
        {
            ["month"] = Month,
            ["month-rtl"] = RightToLeftMonth,
            ["months"] = ThreeMonths,
            ["days"] = Fortnight,
            ["cascade"] = CascadedWeek,
            ["slots"] = WeekByPress,
            ["day"] = Day,
            ["week-rtl"] = RightToLeftWeek,
            ["kpi"] = loads => Kpi(loads, new KpiOptions { HasLegendToggle = true }),
            ["kpi-small"] = SmallKpi,
            ["kpi-fill"] = loads => Kpi(loads, Fill),
            ["kpi-fill-small"] = loads => Kpi(loads, Fill with { IsSmall = true }),
            ["heatmap"] = SeasonHeatmap,
            ["heatmap-years"] = YearsHeatmap,
            ["heatmap-labels-below"] = LabelledBelow,
            ["agenda"] = Agenda,
            ["timeline"] = TimelineOfHours,
            ["timeline-days"] = TimelineOfDays,
            ["closed-week"] = loads => ClosedWeek(loads).ToHtmlPage(),
            ["closed-month"] = loads => Month(WithOpeningHours(loads)),
            ["closed-kpi"] = loads => Kpi(WithOpeningHours(loads), options: null),
            ["closed-kpi-fill"] = loads => Kpi(WithOpeningHours(loads), Fill),
            ["closed-timeline"] = ClosedTimeline,
            ["closed-agenda"] = loads => Agenda(WithOpeningHours(loads)),
            ["picker"] = _ => Picker(),
            ["persian"] = PersianMonth,
            ["booking"] = Booking,
        };

    private static string WeekPicture(EventCalendar<Load> loads) =>
        loads.Week(Monday, Cascade with { FirstHour = 7, LastHour = 17 }).ToSvg();

    private static string DayPicture(EventCalendar<Load> loads, SvgOptions look)
    {
        var options = new TimeGridOptions
        {
            FitHours = true,
            Margins = new Margins
            {
                Top = 85,
                Left = 56,
                Right = 8,
            },
            Svg = look with { Width = 360, Height = 720 },
        };
        return WithOpeningHours(loads).Day(Monday, options).ToSvg();
    }

    private static string HeatmapPicture(EventCalendar<Load> loads, HeatmapMode mode) =>
        loads.Heatmap(new HeatmapOptions { Mode = mode, Width = 280 }).ToSvg();

    private static string Month(EventCalendar<Load> loads)
    {
        var options = new MonthOptions
        {
            MaxRows = 3,
            ShowWeekNumbers = true,
            ShowTotals = true,
        };
        return loads
            .WithLinks(_ => "#", _ => "#")
            .WithYearButtons()
            .Month(2026, 9, options)
            .ToHtmlPage();
    }

    private static string RightToLeftMonth(EventCalendar<Load> loads)
    {
        var options = new MonthOptions { MaxRows = 3, Selected = Monday };
        var calendar = loads.InCulture("he-IL").Within(Monday.PlusDays(-10), last: null);
        return calendar.Month(2026, 9, options).ToHtmlPage();
    }

    private static string PersianMonth(EventCalendar<Load> loads)
    {
        var calendar = loads.InCulture("fa-IR").InCalendar(CalendarSystem.PersianAstronomical);
        return calendar.Month(1405, 6, new MonthOptions { MaxRows = 2 }).ToHtmlPage();
    }

    private static string ThreeMonths(EventCalendar<Load> loads)
    {
        var options = new MonthOptions { MaxRows = 2, ShowAdjacentMonths = false };
        return loads.Months(2026, 8, count: 3, options: options).ToHtmlPage();
    }

    private static string Fortnight(EventCalendar<Load> loads) =>
        loads.InCulture("fr-FR").Days(Monday, days: 14).ToHtmlPage();

    private static string CascadedWeek(EventCalendar<Load> loads) =>
        loads.Week(Monday, Cascade with { FitHours = true }).ToHtmlPage();

    private static string WeekByPress(EventCalendar<Load> loads)
    {
        var options = Cascade with { Columns = TimeGridColumns.BySlot, FitHours = true };
        return loads.TimeGrid(Monday, days: 7, options).ToHtmlPage();
    }

    private static string RightToLeftWeek(EventCalendar<Load> loads)
    {
        var options = new TimeGridOptions
        {
            HiddenDays = [DayOfWeek.Friday, DayOfWeek.Saturday],
            FirstHour = 8,
            LastHour = 16,
        };
        return loads.InCulture("ar-EG").Week(Monday, options).ToHtmlPage();
    }

    private static string Day(EventCalendar<Load> loads) =>
        loads.Day(Monday.PlusDays(2), new TimeGridOptions { FitHours = true }).ToHtmlPage();

    private static string Kpi(EventCalendar<Load> loads, KpiOptions? options) =>
        loads.KpiMonth(2026, 9, options).ToHtmlPage();

    private static string SmallKpi(EventCalendar<Load> loads)
    {
        var options = new KpiOptions
        {
            IsSmall = true,
            MaxRows = 2,
            Thresholds = new KpiThresholds(Warning: 6, Danger: 3),
        };
        return Kpi(loads, options);
    }

    private static string SeasonHeatmap(EventCalendar<Load> loads) =>
        loads.Heatmap(Monday.PlusMonths(-9), Monday.PlusMonths(2)).ToHtmlPage();

    private static string YearsHeatmap(EventCalendar<Load> loads) =>
        loads
            .Heatmap(new HeatmapOptions { Mode = HeatmapMode.Years, ShowMainLabel = false })
            .ToHtmlPage();

    private static string LabelledBelow(EventCalendar<Load> loads)
    {
        var options = new HeatmapOptions
        {
            Mode = HeatmapMode.Years,
            MonthLabelPlace = HeatmapLabelPlace.BottomCenter,
            YearLabelPlace = HeatmapLabelPlace.TopCenter,
        };
        return loads.Heatmap(options).ToHtmlPage();
    }

    private static string Agenda(EventCalendar<Load> loads) =>
        loads.Agenda(Monday.PlusDays(1), Monday.PlusDays(4)).ToHtmlPage();

    private static string TimelineOfHours(EventCalendar<Load> loads)
    {
        var options = new TimelineOptions { FirstHour = 5, LastHour = 20 };
        return loads.Timeline(Monday.PlusDays(2), days: 1, options).ToHtmlPage();
    }

    private static string TimelineOfDays(EventCalendar<Load> loads)
    {
        var options = new TimelineOptions { Scale = TimelineScale.Days, ColumnWidth = 100 };
        return loads.Timeline(Monday, days: 10, options).ToHtmlPage();
    }

    private static TimeGridView<Load> ClosedWeek(EventCalendar<Load> loads)
    {
        var options = new TimeGridOptions
        {
            FirstHour = 5,
            LastHour = 20,
            HourHeight = 40,
        };
        return WithOpeningHours(loads).Week(Monday, options);
    }

    private static string ClosedTimeline(EventCalendar<Load> loads)
    {
        var options = new TimelineOptions { FirstHour = 5, LastHour = 20 };
        return WithOpeningHours(loads).Timeline(Monday.PlusDays(3), days: 1, options).ToHtmlPage();
    }

    private static string Booking(EventCalendar<Load> loads)
    {
        var options = new BookingOptions { Times = new() { StepMinutes = 30 } };
        var calendar = loads.WithHours("Mo-Fr 08:00-12:00,13:00-17:00");
        return calendar.Booking(minutes: 30, options: options).ToHtmlPage();
    }

    /// <summary>Mondays and Thursdays, with some single days added and one taken out.</summary>
    private static string Picker()
    {
        var weekly = RepeatChoice.Create(
            Monday.PlusDays(-7),
            pattern: RepeatPattern.Weekly,
            weekdays: [DayOfWeek.Monday, DayOfWeek.Thursday],
            selected: [Monday.PlusDays(5)]
        );
        var choice = weekly.Toggle(Monday.PlusDays(2)).Toggle(Monday.PlusDays(10));
        return choice.ToCalendar().InCulture("en-GB").RepeatPicker().ToHtmlPage();
    }
}
