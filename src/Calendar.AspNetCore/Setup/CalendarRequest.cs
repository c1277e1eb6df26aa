using Calendaring.Time;

namespace Calendaring;

/// <summary>The days that a calendar needs records for.</summary>
public sealed class CalendarRequest : CalendarContext
{
    internal CalendarRequest(HttpContext http, DayRange days)
        : base(http)
    {
        First = Epoch.ToDate(days.First);
        Last = Epoch.ToDate(days.Last);
    }

    /// <summary>The first day, in the calendar's zone.</summary>
    public LocalDate First { get; }

    /// <summary>The last day, included.</summary>
    public LocalDate Last { get; }
}
