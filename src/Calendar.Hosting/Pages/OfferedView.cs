using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Pages;

/// <summary>One of a mapped calendar's views, whatever its kind.</summary>
internal abstract class OfferedView<T>(string name, Func<ICalendarHost<T>, string>? label)
{
    public string Name => name;

    public abstract bool HasOwnTemplate { get; }

    public string Label(ICalendarHost<T> host, CalendarText text) =>
        label?.Invoke(host) ?? LabelByName(text);

    /// <summary>The page that a request asks for, still with no records.</summary>
    public abstract CalendarView Locate(EventCalendar<T> empty, ViewQuery query);

    /// <summary>That page with its records, and its markup.</summary>
    public abstract Rendered Render(CalendarView page, EventCalendar<T> calendar);

    private string LabelByName(CalendarText text) =>
        name switch
        {
            "month" => text.MonthView,
            "week" => text.WeekView,
            "day" => text.DayView,
            "agenda" => text.AgendaView,
            _ => char.ToUpperInvariant(name[0]) + name[1..],
        };
}

/// <summary>An offered view of one kind.</summary>
internal sealed class OfferedView<T, TView>(
    string name,
    Func<EventCalendar<T>, TView> open,
    Func<TView, string>? template = null,
    Func<ICalendarHost<T>, string>? label = null
) : OfferedView<T>(name, label)
    where TView : CalendarView<T, TView>
{
    public override bool HasOwnTemplate => template is not null;

    public override CalendarView Locate(EventCalendar<T> empty, ViewQuery query)
    {
        // GoTo comes to the nearest allowed date.
        var view = open(empty);
        if (query.Target(empty, view) is { } date)
            view = view.GoTo(date);
        else if (!HostBridge.HasAllowedDay(view))
            view = view.GoTo(view.FirstDate);

        for (var step = 0; step < Math.Abs(query.Steps); step++)
            view = query.Steps > 0 ? view.Next() : view.Previous();
        return view;
    }

    public override Rendered Render(CalendarView page, EventCalendar<T> calendar)
    {
        var view = HostBridge.Refill((TView)page, calendar.Records);
        return new Rendered(view, template is null ? new Content(view.WriteHtml) : template(view));
    }
}
