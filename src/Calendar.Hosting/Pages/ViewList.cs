using Calendaring.Hosting.Hosts;

namespace Calendaring.Hosting.Pages;

/// <summary>The views that an application offers, in their order.</summary>
internal sealed class ViewList<T>
{
    private readonly List<OfferedView<T>> offered = [];

    /// <summary>The views that were added, or the usual four if none was.</summary>
    public IReadOnlyList<OfferedView<T>> OrDefaults =>
        offered.Count > 0 ? offered : DefaultViews<T>.All;

    public IEnumerable<string> Names => offered.Select(view => view.Name);

    public void Add<TView>(
        string name,
        Func<EventCalendar<T>, TView> view,
        Func<TView, string>? template,
        Func<ICalendarHost<T>, string>? label
    )
        where TView : CalendarView<T, TView>
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(view);
        if (Names.Contains(name))
            throw new ArgumentException($"There is a view called '{name}' already.", nameof(name));

        offered.Add(new OfferedView<T, TView>(name, view, template, label));
    }
}
