using Calendaring.Events.Index;
using Calendaring.Time;
using Calendaring.Views.Days;
using static NodaTime.NodaConstants;

namespace Calendaring;

/// <summary>One row of a grid of days.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarWeek<T> : TemplateModel
{
    private readonly int firstDay;
    private readonly DayOfWeek decidingWeekday;
    private readonly Lazy<BarRow<T>> row;

    internal CalendarWeek(
        CalendarDay<T>[] days,
        Window<T> window,
        DayRange shown,
        int? maxRows,
        DayOfWeek decidingWeekday
    )
    {
        firstDay = days[0].Number;
        this.decidingWeekday = decidingWeekday;
        Days = days;
        row = new Lazy<BarRow<T>>(() => WeekBars.Stack(days, window, shown, maxRows));
        foreach (var day in days)
            day.Week = this;
    }

    /// <summary>
    /// The ISO week number of the row's Thursday, or the culture's number if the calendar asks.
    /// </summary>
    public int Number => YearAndNumber.Number;

    /// <summary>The year that <see cref="Number"/> counts in.</summary>
    public int Year => YearAndNumber.Year;

    /// <summary>The row's cells: seven, but for the last row of a run of days.</summary>
    public IReadOnlyList<CalendarDay<T>> Days { get; }

    /// <summary>
    /// The bars across the row, by column and then by lane. Bars in one lane never overlap.
    /// </summary>
    public IReadOnlyList<Bar<T>> Bars => row.Value.All;

    /// <summary>
    /// Goes by the deciding weekday among the seven days from the first, even if the row is short.
    /// </summary>
    private (int Year, int Number) YearAndNumber
    {
        get
        {
            var seventhDay = firstDay + DaysPerWeek - 1;
            var day = Epoch.WeekStart(seventhDay, decidingWeekday);
            if (day > Epoch.DayOf(LocalDate.MaxIsoValue))
                return (LocalDate.MaxIsoValue.Year + 1, 1);

            var date = Epoch.ToDate(day);
            return (date.Year, (date.DayOfYear - 1) / DaysPerWeek + 1);
        }
    }

    internal IReadOnlyList<Bar<T>> BarsStartingOn(int day) => row.Value.StartingIn(day - firstDay);
}
