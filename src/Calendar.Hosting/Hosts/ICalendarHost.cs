using Calendaring.Hosting.Pages;
using Calendaring.Time;

namespace Calendaring.Hosting.Hosts;

/// <summary>The application behind a calendar, as one request sees it.</summary>
internal interface ICalendarHost<T>
{
    HostFeatures Features { get; }

    /// <summary>The first is the default.</summary>
    IReadOnlyList<OfferedView<T>> Views { get; }

    /// <summary>Stores changes.</summary>
    ICalendarStore<T> Store { get; }

    /// <summary>The live hub's stamp from before anything was loaded; null if not live.</summary>
    string? Stamp { get; }

    /// <summary>A calendar of records, with the request's settings.</summary>
    EventCalendar<T> CalendarOf(IEnumerable<T> records);

    /// <summary>The records that touch some days, and that the request may see.</summary>
    Task<IEnumerable<T>> LoadAsync(DayRange days);

    /// <summary>The records that take up time on some days, whoever may see them.</summary>
    Task<IEnumerable<T>> LoadOccupantsAsync(DayRange days);

    bool MayEdit(T item);

    /// <summary>What each post must carry; null if the host needs nothing.</summary>
    FormToken? IssueToken();

    string RenderLegend(CalendarView view);

    string RenderForm(EditorView view);

    /// <summary>Tells the developer why an edit was refused, where users cannot mend it.</summary>
    void WarnUnwritable(string cause);
}
