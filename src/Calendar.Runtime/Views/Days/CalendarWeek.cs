using Calendaring.Events.Index;
using Calendaring.Time;
using Calendaring.Views.Days;
using NodaTime.Calendars;
using static NodaTime.NodaConstants;

namespace Calendaring;

/// <summary>One row of a grid of days.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarWeek<T> : TemplateModel
{
    private readonly int firstDay;
    private readonly Lazy<BarRow<T>> row;

    internal CalendarWeek(CalendarDay<T>[] days, Window<T> window, DayRange shown, int? maxRows)
    {
        firstDay = days[0].Number;
        Days = days;
        row = new Lazy<BarRow<T>>(() => WeekBars.Stack(days, window, shown, maxRows));
        foreach (var day in days)
            day.Week = this;
    }

    /// <summary>The ISO week number of the row's Thursday.</summary>
    public int Number => WeekYearRules.Iso.GetWeekOfWeekYear(Thursday);

    /// <summary>The year that <see cref="Number"/> counts in.</summary>
    public int Year => Thursday.Year;

    /// <summary>The row's cells: seven, but for the last row of a run of days.</summary>
    public IReadOnlyList<CalendarDay<T>> Days { get; }

    /// <summary>
    /// The bars across the row, by column and then by lane. Bars in one lane never overlap.
    /// </summary>
    public IReadOnlyList<Bar<T>> Bars => row.Value.All;

    /// <summary>
    /// The Thursday among the seven days from the first, even if the row is short.
    /// </summary>
    private LocalDate Thursday
    {
        get
        {
            var seventhDay = firstDay + DaysPerWeek - 1;
            return Epoch.ToDate(Epoch.WeekStart(seventhDay, DayOfWeek.Thursday));
        }
    }

    internal IReadOnlyList<Bar<T>> BarsStartingOn(int day) => row.Value.StartingIn(day - firstDay);
}
