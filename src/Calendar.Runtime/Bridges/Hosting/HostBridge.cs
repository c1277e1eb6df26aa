using Calendaring.Events;
using Calendaring.Time;

namespace Calendaring.Bridges.Hosting;

/// <summary>
/// What a host, such as ASP.NET Core, needs of a calendar and its views to serve them.
/// </summary>
internal static class HostBridge
{
    public static CalendarText TextOf<T>(RecordSet<T> records) => records.Settings.Text;

    public static int DaysFromHome<T>(RecordSet<T> records) => records.Settings.DaysFromHome;

    public static string ZoneNote<T>(RecordSet<T> records) => records.Settings.ZoneNote;

    public static DayOfWeek WeekStartOf<T>(RecordSet<T> records) => records.Settings.WeekStart;

    public static ZonedDateTime NowOf<T>(RecordSet<T> records) => records.Settings.Now;

    /// <summary>One of the calendar's phrases, with its value.</summary>
    public static string Fill(string phrase, string value) => CalendarText.Fill(phrase, value);

    /// <summary>When an occurrence is, in words.</summary>
    public static string WhenOf<T>(RecordSet<T> records, Occurrence<T> occurrence) =>
        EditBridge.WhenOf(occurrence, records.Settings);

    /// <summary>
    /// The days whose events a view draws, which for a month include adjacent days.
    /// </summary>
    public static DayRange DrawnDays(CalendarView view) => view.Drawn;

    public static Occurrence<T>[] DrawnEvents<T>(RecordSet<T> records, CalendarView view) =>
        records.Touching(view.Drawn);

    public static bool HasAllowedDay(CalendarView view) =>
        view.Range.Touches(view.Settings.Allowed);

    /// <summary>The same page, with the same options, of other records.</summary>
    public static TView Refill<T, TView>(CalendarView<T, TView> view, RecordSet<T> records)
        where TView : CalendarView<T, TView> => view.Of(records);

    /// <summary>The name of a view's first month, in the calendar's culture and system.</summary>
    public static string MonthName(CalendarView view) =>
        view.Settings.Formats.MonthName(view.Range.First);

    /// <inheritdoc cref="MonthName"/>
    public static string ShortMonthName(CalendarView view) =>
        view.Settings.Formats.ShortMonthName(view.Range.First);

    /// <summary>Null if the calendar has no first date.</summary>
    public static LocalDate? FirstAllowed(CalendarView view) =>
        view.Settings.Allowed.First is > Epoch.MinDay and var day ? Epoch.ToDate(day) : null;

    /// <summary>Null if the calendar has no last date.</summary>
    public static LocalDate? LastAllowed(CalendarView view) =>
        view.Settings.Allowed.Last is < Epoch.MaxDay and var day ? Epoch.ToDate(day) : null;

    /// <summary>A view's first year, in the calendar's system.</summary>
    public static int Year(CalendarView view) =>
        view.FirstDate.WithCalendar(view.Settings.Formats.System).Year;

    /// <summary>The totals of each of the days on which some event starts.</summary>
    public static IEnumerable<(LocalDate Date, int Count, decimal Quantity)> TotalsByDay<T>(
        RecordSet<T> records,
        DayRange days
    )
    {
        foreach (var (index, totals) in records.TotalsByDay(days).Index())
        {
            if (totals.Count > 0)
                yield return (Epoch.ToDate(days.First + index), totals.Count, totals.Quantity);
        }
    }
}
