using System.Runtime.CompilerServices;
using Calendaring.Events;
using Calendaring.Time;
using Calendaring.Views.Pages;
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
    private protected CalendarView(RecordSet<T> records, DayRange range, Paging paging)
        : base(records.Settings, range, paging)
    {
        Records = records;
        Unscheduled = records.Unscheduled;
    }

    /// <summary>The calendar's records whose start is null, in input order.</summary>
    public IReadOnlyList<T> Unscheduled { get; }

    internal RecordSet<T> Records { get; }

    internal override object Accessor => Records.Accessor;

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
        Navigation.Nearest(this, Epoch.DayOf(date)) is { } page ? At(Records, page) : (TView)this;

    /// <inheritdoc cref="GoTo(LocalDate)"/>
    public TView GoTo(DateOnly date) => GoTo(date.ToLocalDate());

    internal override void DescribeMembers(MemberCatalog catalog) =>
        Records.Accessor.DescribeMembers(catalog);

    /// <summary>The same view of other records.</summary>
    internal TView Of(RecordSet<T> records) => At(records, Range);

    /// <summary>The same kind of view, with the same options.</summary>
    private protected abstract TView At(RecordSet<T> records, DayRange page);

    private protected override Legend BuildLegend() => Legend.Of(Records, Drawn);

    private TView Follow(NavigationButton button) =>
        button.Page is { } page ? At(Records, page) : (TView)this;
}
