namespace Calendaring.Tests;

public class ViewMarkupTests
{
    private static readonly EventCalendar<Load> Loads = Cellar.Calendar.InCulture("");

    [Fact]
    public Task An_agenda_as_text() => Verify(Loads.Agenda(June(1), June(30)).ToText());

    [Fact]
    public Task An_agenda_for_an_email() =>
        Verify(Loads.Agenda(June(10), June(10)).ToEmailHtml(), "html");

    [Fact]
    public Task A_timeline()
    {
        var morning = new TimelineOptions { FirstHour = 8, LastHour = 12 };
        var view = Loads.Timeline(June(9), 1, morning);
        return Verify(MarkupSnapshot.Unfold(view.ToHtml()), "html");
    }

    [Fact]
    public Task A_heat_map()
    {
        var options = new HeatmapOptions { Mode = HeatmapMode.Week, Meta = "<mine>" };
        var view = Loads.Heatmap(June(8), June(9), options);
        return Verify(MarkupSnapshot.Unfold(view.ToSvg()));
    }

    [Fact]
    public void The_name_and_the_legend_can_stand_apart_from_the_view()
    {
        var view = Loads.WithParts(header: false, legend: false).KpiMonth(2026, 6);
        Assert.DoesNotMatch("cal-header|cal-legend", view.ToHtml());
        Assert.EndsWith(">Jun</span>", view.ToMonthNameHtml(abbreviated: true));
        Assert.Contains("White", view.ToLegendHtml());
        Assert.Empty(view.Next().Next().ToLegendHtml());
    }
}
