namespace Calendaring.Hosting.Pages;

/// <summary>The views of a calendar that names none.</summary>
internal static class DefaultViews<T>
{
    private const int MonthRows = 4;
    private const int AgendaDays = 14;

    public static OfferedView<T>[] All { get; } =
    [
        Offer("month", calendar => calendar.Month(new() { MaxRows = MonthRows, PrintAll = true })),
        Offer("week", calendar => calendar.Week(calendar.Today)),
        Offer("day", calendar => calendar.Day(calendar.Today)),
        Offer("agenda", Agenda),
    ];

    private static OfferedView<T, TView> Offer<TView>(
        string name,
        Func<EventCalendar<T>, TView> open
    )
        where TView : CalendarView<T, TView> => new(name, open);

    private static AgendaView<T> Agenda(EventCalendar<T> calendar) =>
        calendar.Agenda(calendar.Today, calendar.Today.PlusDays(AgendaDays - 1));
}
