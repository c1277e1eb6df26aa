using Calendaring.Events;

namespace Calendaring;

/// <summary>One day across a timeline.</summary>
public sealed class TimelineDay : DayModel
{
    private readonly Totals totals;

    internal TimelineDay(CalendarView view, int number, Totals totals)
        : base(view, number) => this.totals = totals;

    private protected override string OwnClasses => "";

    private protected override Totals AddUp() => totals;
}
