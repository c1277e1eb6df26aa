using System.Runtime.CompilerServices;
using NodaTime.Extensions;

namespace Calendaring;

/// <summary>
/// A view of records, with navigation. A step whose button is inactive returns the view itself.
/// </summary>
/// <typeparam name="T">The record.</typeparam>
/// <typeparam name="TView">The kind of view.</typeparam>
public abstract class CalendarView<T, TView> : CalendarView
    where TView : CalendarView<T, TView>
{
    private protected CalendarView(EventCalendar<T> calendar, DayRange range, Paging paging)
        : base(calendar.Settings, range, paging)
    {
        Calendar = calendar;
        Unscheduled = calendar.Unscheduled;
    }

    /// <summary>The calendar's records whose start is null, in input order.</summary>
    public IReadOnlyList<T> Unscheduled { get; }

    internal EventCalendar<T> Calendar { get; }

    internal override object Accessor => Calendar.Accessor;

    /// <summary>The next page, unless this one reaches the last allowed date.</summary>
    public TView Next() => Follow(Navigation.Next);

    /// <summary>The previous page, unless this one reaches the first allowed date.</summary>
    public TView Previous() => Follow(Navigation.Previous);

    /// <summary>The page a year later, if it has an allowed date.</summary>
    public TView NextYear() => Follow(Navigation.NextYear);

    /// <summary>The page a year earlier, if it has an allowed date.</summary>
    public TView PreviousYear() => Follow(Navigation.PreviousYear);

    /// <summary>The page with today on it, if it has an allowed date.</summary>
    public TView Today() => Follow(Navigation.Today);

    /// <summary>The page with a date on it, or with the nearest allowed date.</summary>
    [OverloadResolutionPriority(1)]
    public TView GoTo(LocalDate date) =>
        Navigation.Nearest(this, Epoch.DayOf(date)) is { } page ? At(Calendar, page) : (TView)this;

    /// <inheritdoc cref="GoTo(LocalDate)"/>
    public TView GoTo(DateOnly date) => GoTo(date.ToLocalDate());

    internal override void DescribeMembers(MemberCatalog catalog) =>
        Calendar.Accessor.DescribeMembers(catalog);

    /// <summary>The same view of other records.</summary>
    internal TView Of(EventCalendar<T> calendar) => At(calendar, Range);

    /// <summary>The same kind of view, with the same options.</summary>
    private protected abstract TView At(EventCalendar<T> calendar, DayRange page);

    private protected override Legend BuildLegend() => Calendar.LegendOf(Drawn);

    private TView Follow(NavigationButton button) =>
        button.Page is { } page ? At(Calendar, page) : (TView)this;
}
