using System.Collections;
using Calendaring.AspNetCore.Setup;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Pages;

namespace Calendaring;

/// <summary>The views that a mapped calendar offers. It enumerates their names.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarViews<T> : IEnumerable<string>
{
    private readonly List<OfferedView<T>> offered = [];

    internal CalendarViews() { }

    /// <summary>The views that were added, or the usual four if none was.</summary>
    internal IReadOnlyList<OfferedView<T>> OfferedOrDefaults =>
        offered.Count > 0 ? offered : DefaultViews<T>.All;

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
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(view);
        if (offered.Exists(other => other.Name == name))
            throw new ArgumentException($"There is a view called '{name}' already.", nameof(name));

        Func<ICalendarHost<T>, string>? labelOf = label is null
            ? null
            : host => label(((HttpHost<T>)host).Http);
        offered.Add(new OfferedView<T, TView>(name, view, template, labelOf));
    }

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => offered.Select(view => view.Name).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
