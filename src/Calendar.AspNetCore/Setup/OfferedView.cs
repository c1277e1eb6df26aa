namespace Calendaring;

/// <summary>One of a mapped calendar's views, whatever its kind.</summary>
internal abstract class OfferedView<T>(string name, Func<HttpContext, string>? label)
{
    public string Name => name;

    public abstract bool HasOwnTemplate { get; }

    public static CalendarViews<T> Defaults() =>
        new()
        {
            { "month", calendar => calendar.Month(new() { MaxRows = 4 }) },
            { "week", calendar => calendar.Week(calendar.Today) },
            { "day", calendar => calendar.Day(calendar.Today) },
            { "agenda", calendar => calendar.Agenda(calendar.Today, calendar.Today.PlusDays(13)) },
        };

    public string Label(HttpContext http, CalendarText text) =>
        label?.Invoke(http)
        ?? name switch
        {
            "month" => text.MonthView,
            "week" => text.WeekView,
            "day" => text.DayView,
            "agenda" => text.AgendaView,
            _ => char.ToUpperInvariant(name[0]) + name[1..],
        };

    /// <summary>The page that a request asks for, still with no records.</summary>
    public abstract CalendarView Locate(EventCalendar<T> empty, ViewQuery query);

    /// <summary>That page with its records, and its markup.</summary>
    public abstract (CalendarView View, string Html) Render(
        CalendarView page,
        EventCalendar<T> calendar
    );
}

internal sealed class OfferedView<T, TView>(
    string name,
    Func<EventCalendar<T>, TView> open,
    Func<TView, string>? template,
    Func<HttpContext, string>? label
) : OfferedView<T>(name, label)
    where TView : CalendarView<T, TView>
{
    public override bool HasOwnTemplate => template is not null;

    public override CalendarView Locate(EventCalendar<T> empty, ViewQuery query)
    {
        var view = open(empty);
        if (query.Target(empty, view) is { } date)
            view = view.GoTo(date);
        else if (!view.Range.Touches(empty.Settings.Allowed))
            view = view.GoTo(view.FirstDate);
        for (var step = 0; step < Math.Abs(query.Step); step++)
            view = query.Step > 0 ? view.Next() : view.Previous();
        return view;
    }

    public override (CalendarView View, string Html) Render(
        CalendarView page,
        EventCalendar<T> calendar
    )
    {
        var view = ((TView)page).Of(calendar.Records);
        return (view, template is null ? view.ToHtml() : template(view));
    }
}
