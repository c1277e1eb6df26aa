using Calendaring;

namespace Gallery;

/// <summary>Every built-in view, as a page for each amount of data.</summary>
public static class Pages
{
    private static readonly KpiOptions Fill = new()
    {
        Form = KpiForm.Fill,
        Aggregate = KpiAggregate.Mean,
        Thresholds = new(Warning: 6, Danger: 4),
    };

    public static IReadOnlyDictionary<string, double> Amounts { get; } =
        new Dictionary<string, double>
        {
            ["empty"] = 0,
            ["ordinary"] = 2.5,
            ["crowded"] = 30,
        };

    public static IReadOnlyDictionary<string, Func<EventCalendar<Load>, string>> Pictures { get; } =
        new Dictionary<string, Func<EventCalendar<Load>, string>>
        {
            ["week"] = loads =>
                loads
                    .Week(
                        Harvest.Monday,
                        new()
                        {
                            Overlap = CardOverlap.Cascade,
                            FirstHour = 7,
                            LastHour = 17,
                            HourHeight = 80,
                        }
                    )
                    .ToSvg(),
            ["heatmap-month"] = loads =>
                loads.Heatmap(new() { Mode = HeatmapMode.Month, Width = 280 }).ToSvg(),
            ["heatmap-week"] = loads =>
                loads.Heatmap(new() { Mode = HeatmapMode.Week, Width = 280 }).ToSvg(),
        };

    public static IReadOnlyDictionary<string, Func<EventCalendar<Load>, string>> Views { get; } =
        new Dictionary<string, Func<EventCalendar<Load>, string>>
        {
            ["month"] = loads =>
                loads
                    .WithLinks(_ => "#", _ => "#")
                    .Month(
                        2026,
                        9,
                        new()
                        {
                            MaxRows = 3,
                            ShowWeekNumbers = true,
                            ShowTotals = true,
                        }
                    )
                    .ToHtmlPage(),
            ["month-rtl"] = loads =>
                loads
                    .InCulture("he-IL")
                    .Within(Harvest.Monday.PlusDays(-10), null)
                    .Month(2026, 9, new() { MaxRows = 3, Selected = Harvest.Monday })
                    .ToHtmlPage(),
            ["months"] = loads =>
                loads
                    .Months(2026, 8, 3, options: new() { MaxRows = 2, ShowAdjacentMonths = false })
                    .ToHtmlPage(),
            ["days"] = loads => loads.InCulture("fr-FR").Days(Harvest.Monday, 14).ToHtmlPage(),
            ["cascade"] = loads =>
                loads
                    .Week(
                        Harvest.Monday,
                        new()
                        {
                            Overlap = CardOverlap.Cascade,
                            FitHours = true,
                            HourHeight = 80,
                        }
                    )
                    .ToHtmlPage(),
            ["slots"] = loads =>
                loads
                    .TimeGrid(
                        Harvest.Monday,
                        7,
                        new()
                        {
                            Overlap = CardOverlap.Cascade,
                            Columns = TimeGridColumns.BySlot,
                            FitHours = true,
                            HourHeight = 80,
                        }
                    )
                    .ToHtmlPage(),
            ["day"] = loads =>
                loads.Day(Harvest.Monday.PlusDays(2), new() { FitHours = true }).ToHtmlPage(),
            ["week-rtl"] = loads =>
                loads
                    .InCulture("ar-EG")
                    .Week(
                        Harvest.Monday,
                        new()
                        {
                            HiddenDays = [DayOfWeek.Friday, DayOfWeek.Saturday],
                            FirstHour = 8,
                            LastHour = 16,
                        }
                    )
                    .ToHtmlPage(),
            ["kpi"] = loads => loads.KpiMonth(2026, 9).ToHtmlPage(),
            ["kpi-small"] = loads =>
                loads
                    .KpiMonth(
                        2026,
                        9,
                        new()
                        {
                            IsSmall = true,
                            MaxRows = 2,
                            Thresholds = new(Warning: 6, Danger: 3),
                        }
                    )
                    .ToHtmlPage(),
            ["kpi-fill"] = loads => loads.KpiMonth(2026, 9, Fill).ToHtmlPage(),
            ["kpi-fill-small"] = loads =>
                loads.KpiMonth(2026, 9, Fill with { IsSmall = true }).ToHtmlPage(),
            ["heatmap"] = loads =>
                loads
                    .Heatmap(Harvest.Monday.PlusMonths(-9), Harvest.Monday.PlusMonths(2))
                    .ToHtmlPage(),
            ["heatmap-years"] = loads =>
                loads.Heatmap(new() { Mode = HeatmapMode.Years }).ToHtmlPage(),
            ["agenda"] = loads =>
                loads.Agenda(Harvest.Monday.PlusDays(1), Harvest.Monday.PlusDays(4)).ToHtmlPage(),
            ["timeline"] = loads =>
                loads
                    .Timeline(Harvest.Monday.PlusDays(2), 1, new() { FirstHour = 5, LastHour = 20 })
                    .ToHtmlPage(),
            ["timeline-days"] = loads =>
                loads
                    .Timeline(
                        Harvest.Monday,
                        10,
                        new() { Scale = TimelineScale.Days, ColumnWidth = 100 }
                    )
                    .ToHtmlPage(),
            ["picker"] = _ =>
                RepeatChoice
                    .Create(
                        Harvest.Monday.PlusDays(-7),
                        pattern: RepeatPattern.Weekly,
                        weekdays: [DayOfWeek.Monday, DayOfWeek.Thursday],
                        selected: [Harvest.Monday.PlusDays(5)]
                    )
                    .Toggle(Harvest.Monday.PlusDays(2))
                    .Toggle(Harvest.Monday.PlusDays(10))
                    .ToCalendar()
                    .InCulture("en-GB")
                    .RepeatPicker()
                    .ToHtmlPage(),
            ["persian"] = loads =>
                loads
                    .InCulture("fa-IR")
                    .InCalendar(NodaTime.CalendarSystem.PersianAstronomical)
                    .Month(1405, 6, new() { MaxRows = 2 })
                    .ToHtmlPage(),
        };
}
