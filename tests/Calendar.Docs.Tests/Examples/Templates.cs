namespace Calendaring.Tests;

public class TemplateExamples
{
    private readonly MonthView<Load> view = RecordExamples.Loads.ToCalendar().Month(2026, 9);

    [Fact]
    public void Loaded()
    {
        #region Loaded
        CalendarTemplate template = CalendarTemplate.Load("Templates/month.sbnhtml")
            .WithExtra("price", (decimal tons) => tons * 1200);

        string html = template.Render(view);
        #endregion
        Assert.Contains("Oak Ridge, $5,400", html);
    }
}
