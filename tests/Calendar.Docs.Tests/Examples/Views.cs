namespace Calendaring.Tests;

public class ViewExamples
{
    private readonly Load[] loads = RecordExamples.Loads;

    [Fact]
    public void Settings()
    {
        #region Settings
        EventCalendar<Load> calendar = loads.ToCalendar()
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
    public void Month()
    {
        #region Month
        MonthView<Load> september = loads.ToCalendar()
            .WithLinks(date => $"?year={date.Year}&month={date.Month}")
            .Month(2026, 9, new MonthOptions { MaxRows = 3, ShowWeekNumbers = true, ShowTotals = true });

        string fragment = september.ToHtml();
        string page = september.Next().ToHtmlPage("Harvest");
        #endregion
        Assert.Contains("?year=2026&amp;month=10", fragment);
        Assert.Contains("October 2026", page);
    }
}
