namespace Calendaring.Tests;

public class ViewExamples
{
    private readonly Load[] loads = RecordExamples.Loads;

    [Fact]
    public void Settings()
    {
        #region Settings
        EventCalendar<Load> calendar = loads
            .ToCalendar()
            .InZone("America/Los_Angeles")
            .InCulture("es-MX")
            .WeekStartsOn(DayOfWeek.Monday)
            .WithText(CalendarText.Spanish with { More = "y {0} más" })
            .WithTypes(new EventCategory("Red", color: "crimson", label: "Tinto"))
            .SkipBadRecords((load, fault) => Console.Error.WriteLine(fault.Message));
        #endregion
        Assert.Contains("Tinto", calendar.Month(2026, 9).ToHtml());
    }

    [Fact]
    public void TimeGrid()
    {
        #region TimeGrid
        TimeGridView<Load> week = loads
            .ToCalendar()
            .Week(
                new DateOnly(2026, 9, 14),
                new TimeGridOptions
                {
                    Overlap = CardOverlap.Cascade,
                    HiddenDays = [DayOfWeek.Saturday, DayOfWeek.Sunday],
                    FitHours = true,
                }
            );

        string html = week.ToHtml();
        string picture = week.ToSvg();
        #endregion
        Assert.All([html, picture], markup => Assert.Contains("Oak Ridge", markup));
    }

    [Fact]
    public void MoreViews()
    {
        var calendar = loads.ToCalendar();
        #region Kpi
        KpiView<Load> kpi = calendar.KpiMonth(
            2026,
            9,
            new KpiOptions
            {
                Form = KpiForm.Fill,
                Aggregate = KpiAggregate.Mean,
                Thresholds = new(Warning: 6, Danger: 4),
            }
        );
        #endregion
        #region Heatmap
        string picture = calendar.Heatmap(new HeatmapOptions { Mode = HeatmapMode.Years }).ToSvg();
        #endregion
        #region Agenda
        AgendaView<Load> agenda = calendar.Agenda(
            new DateOnly(2026, 9, 14),
            new DateOnly(2026, 9, 20)
        );
        (string email, string text) = (agenda.ToEmailHtml(), agenda.ToText());
        #endregion
        #region Timeline
        TimelineView<Load> presses = calendar
            .WithSlots(new("P1"), new("P2"))
            .Timeline(
                new DateOnly(2026, 9, 14),
                1,
                new TimelineOptions { FirstHour = 5, LastHour = 20 }
            );
        #endregion
        #region Persian
        MonthView<Load> shahrivar = calendar
            .InCulture("fa-IR")
            .InCalendar(CalendarSystem.PersianAstronomical)
            .Month(1405, 6);
        #endregion
        Assert.Contains("hascount", picture);
        Assert.All([kpi.ToHtml(), email, text, presses.ToHtml(), shahrivar.ToHtml()], markup =>
            Assert.Contains("Oak Ridge", markup)
        );
    }

    [Fact]
    public void Editing()
    {
        var (calendar, load) = (loads.ToCalendar(), loads[0]);
        #region Editing
        Load moved = calendar.Move(load, new DateTime(2026, 9, 15, 10, 0, 0), slot: "P2");
        Load longer = calendar.Resize(moved, new DateTime(2026, 9, 15, 12, 10, 0));
        #endregion
        Assert.Equal(("P2", new DateTime(2026, 9, 15, 12, 15, 0)), (longer.Press, longer.End));
    }

    [Fact]
    public void Month()
    {
        #region Month
        MonthView<Load> september = loads
            .ToCalendar()
            .WithLinks(date => $"?year={date.Year}&month={date.Month}")
            .Month(
                2026,
                9,
                new MonthOptions
                {
                    MaxRows = 3,
                    ShowWeekNumbers = true,
                    ShowTotals = true,
                }
            );

        string fragment = september.ToHtml();
        string page = september.Next().ToHtmlPage("Harvest");
        #endregion
        Assert.Contains("?year=2026&amp;month=10", fragment);
        Assert.Contains("October 2026", page);
    }
}
