using System.Runtime.CompilerServices;
using Calendaring.Events;
using Calendaring.Time;
using Calendaring.Views;
using Calendaring.Views.Closed;
using Calendaring.Views.Pages;
using NodaTime.Extensions;

namespace Calendaring;

// Each kind of view has a folder beside this file. Agenda is the smallest one to copy. It holds:
//  - the view, which derives from this class (or from MonthPage, if it is a month's grid), gives
//    the constructor a Paging, and overrides At;
//  - a record of its options, and the models that templates read, whose days derive from DayModel;
//  - internal classes for the work of building those models, where there is much of it.
// Its entry point, which only checks arguments and constructs, is a file in FrontDoor.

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

    internal override object MembersKey => Records.Kinds.MembersKey;

    internal override ClosedTimes? ClosedTimes =>
        Settings.Availability.MayClose ? field ??= ClosedTimes.Of(Records, Drawn) : null;

    /// <summary>The next page, unless this one reaches the last allowed date.</summary>
    public TView Next() => TurnTo(Navigation.Next.Page);

    /// <summary>The previous page, unless this one reaches the first allowed date.</summary>
    public TView Previous() => TurnTo(Navigation.Previous.Page);

    /// <summary>The page a year later, if it has an allowed date.</summary>
    public TView NextYear() => TurnTo(Navigation.NextYear.Page);

    /// <summary>The page a year earlier, if it has an allowed date.</summary>
    public TView PreviousYear() => TurnTo(Navigation.PreviousYear.Page);

    /// <summary>The page with today on it, if it has an allowed date.</summary>
    public TView Today() => TurnTo(Navigation.Today.Page);

    /// <summary>The page with a date on it, or with the nearest allowed date.</summary>
    [OverloadResolutionPriority(1)]
    public TView GoTo(LocalDate date)
    {
        var page = new PageFinder(this).Nearest(Epoch.DayOf(date));
        return TurnTo(page);
    }

    /// <inheritdoc cref="GoTo(LocalDate)"/>
    public TView GoTo(DateOnly date) => GoTo(date.ToLocalDate());

    internal override void DescribeMembers(MemberCatalog catalog) =>
        Records.Kinds.DescribeMembers(catalog);

    /// <summary>The same view of other records.</summary>
    internal TView Of(RecordSet<T> records) => At(records, Range);

    /// <summary>The same kind of view, with the same options.</summary>
    private protected abstract TView At(RecordSet<T> records, DayRange page);

    private protected override Legend BuildLegend() => LegendBuilder.Build(Records, Drawn);

    private TView TurnTo(DayRange? page) => page is { } days ? At(Records, days) : (TView)this;
}
