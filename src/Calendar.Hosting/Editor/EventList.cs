using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Markup;
using Calendaring.Hosting.Pages;
using Calendaring.Time;

namespace Calendaring.Hosting.Editor;

/// <summary>Lists a page's events as links to their forms, for a browser with no script.</summary>
internal sealed class EventList<T>(ICalendarHost<T> host, FormAddress address)
{
    public async Task<Rendered> RenderAsync()
    {
        var days = address.PageDays;
        var (first, last) = (Epoch.ToDate(days.First), Epoch.ToDate(days.Last));
        var calendar = await host.CalendarAsync(days);
        var links =
            from occurrence in calendar.Between(first, last)
            where
                EditBridge.HasId(calendar.Records, occurrence.Item) && host.MayEdit(occurrence.Item)
            let time = HostBridge.WhenOf(calendar.Records, occurrence)
            select new EventLink(occurrence.Title, time, address.Of(occurrence));

        var view = host.Empty().Agenda(first, last);
        return new Rendered(view, Shell.Events(view, [.. links], address.Page));
    }
}
