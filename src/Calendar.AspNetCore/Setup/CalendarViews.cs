using System.Collections;
using Calendaring.AspNetCore.Setup;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Pages;

namespace Calendaring;

/// <summary>The views that a mapped calendar offers. It enumerates their names.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarViews<T> : IEnumerable<string>
{
    internal CalendarViews() { }

    internal ViewList<T> Offered { get; } = new();

    /// <summary>Offers a view.</summary>
    /// <param name="name">
    /// Its name in addresses. The names month, week, day and agenda have labels in the calendar's
    /// language.
    /// </param>
    /// <param name="view">
    /// Makes the page to open on, as in <c>calendar => calendar.Week(calendar.Today)</c>. Other
    /// pages follow by navigation.
    /// </param>
    /// <param name="template">Your own markup for it; null for the built-in.</param>
    /// <param name="label">What its link says in a request; null to go by the name.</param>
    public void Add<TView>(
        string name,
        Func<EventCalendar<T>, TView> view,
        Func<TView, string>? template = null,
        Func<HttpContext, string>? label = null
    )
        where TView : CalendarView<T, TView>
    {
        Func<ICalendarHost<T>, string>? labelOf = label is null
            ? null
            : host => label(((HttpHost<T>)host).Http);
        Offered.Add(name, view, template, labelOf);
    }

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => Offered.Names.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
