namespace Calendaring.Tests;

public static partial class Pages
{
    #region Compiled
    [CompiledTemplate(BuiltInTemplate.Month)]
    [CompiledPart("day", "Templates/day.sbnhtml")]
    public static partial string MonthOfCounts(MonthView<Load> view);
    #endregion
}

public class PartExamples
{
    [Fact]
    public void Only_the_day_is_replaced()
    {
        #region Loaded
        var template = CalendarTemplate
            .Load(BuiltInTemplate.Month)
            .WithPart("day", CalendarTemplate.Load("Templates/day.sbnhtml"));
        #endregion
        var view = RecordExamples.Loads.ToCalendar().Month(2026, 9);
        Assert.Equal(template.Render(view), Pages.MonthOfCounts(view));
        Assert.Contains("</ul><small>1 loads</small>", template.Render(view));
    }
}
