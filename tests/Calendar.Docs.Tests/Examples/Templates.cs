using System.Buffers;

namespace Calendaring.Tests;

#region Compiled
public static partial class Pages
{
    [CompiledTemplate("Templates/month.sbnhtml")]
    public static partial string Month(MonthView<Load> view, Func<decimal, decimal> price);

    [CompiledTemplate("Templates/month.sbnhtml")]
    public static partial void WriteMonth(
        MonthView<Load> view,
        Func<decimal, decimal> price,
        IBufferWriter<byte> output
    );
}
#endregion

public static partial class Pages
{
    #region Event
    [CompiledTemplate(BuiltInTemplate.Month, Event = "Templates/event.sbnhtml")]
    public static partial string MonthOfTons(MonthView<Load> view);
    #endregion
}

public class TemplateExamples
{
    private readonly MonthView<Load> view = RecordExamples.Loads.ToCalendar().Month(2026, 9);

    [Fact]
    public void Loaded()
    {
        #region Loaded
        CalendarTemplate template = CalendarTemplate
            .Load("Templates/month.sbnhtml")
            .WithExtra("price", (decimal tons) => tons * 1200);

        string html = template.Render(view);
        #endregion
        Assert.Contains("Oak Ridge, $5,400", html);
        Assert.Equal(html, Pages.Month(view, tons => tons * 1200));
    }

    [Fact]
    public void Only_the_events_markup_is_replaced()
    {
        #region LoadedEvent
        var template = CalendarTemplate
            .Load(BuiltInTemplate.Month)
            .WithEvent(CalendarTemplate.Load("Templates/event.sbnhtml"));
        #endregion
        Assert.Equal(template.Render(view), Pages.MonthOfTons(view));
        Assert.Matches(
            "data-event-id=\"1\"[^>]*><b>4.5 t</b> Oak Ridge\n</li>",
            Pages.MonthOfTons(view)
        );
    }
}
