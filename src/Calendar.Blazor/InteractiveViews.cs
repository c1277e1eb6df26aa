using System.Collections;
using Calendaring.Hosting.Pages;

namespace Calendaring;

/// <summary>The views that an interactive calendar offers. It enumerates their names.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class InteractiveViews<T> : IEnumerable<string>
{
    internal ViewList<T> Offered { get; } = new();

    /// <summary>Offers a view. The first is the default.</summary>
    /// <param name="name">
    /// What <c>View</c> calls it. The names month, week, day and agenda have labels in the
    /// calendar's language.
    /// </param>
    /// <param name="view">
    /// Makes the page to open on, as in <c>calendar => calendar.Week(calendar.Today)</c>.
    /// </param>
    /// <param name="template">Your own markup for it; null for the built-in.</param>
    /// <param name="label">What its link says; null to go by the name.</param>
    public void Add<TView>(
        string name,
        Func<EventCalendar<T>, TView> view,
        Func<TView, string>? template = null,
        string? label = null
    )
        where TView : CalendarView<T, TView> =>
        Offered.Add(name, view, template, label is null ? null : _ => label);

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => Offered.Names.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
