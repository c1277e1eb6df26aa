using Calendaring.Time;

namespace Calendaring;

/// <summary>The days that an interactive calendar needs records for.</summary>
public sealed class CalendarRange
{
    internal CalendarRange(DayRange days, CancellationToken aborted)
    {
        First = Epoch.ToDate(days.First);
        Last = Epoch.ToDate(days.Last);
        Aborted = aborted;
    }

    /// <summary>The first day, in the calendar's zone.</summary>
    public LocalDate First { get; }

    /// <summary>The last day, included.</summary>
    public LocalDate Last { get; }

    /// <summary>Cancelled if a newer page is wanted, or the calendar is disposed of.</summary>
    public CancellationToken Aborted { get; }
}
