using Calendaring.Events;
using Calendaring.Time;
using Calendaring.Views.Month;
using Calendaring.Views.Pages;
using static NodaTime.NodaConstants;

namespace Calendaring;

/// <summary>A view of one month in rows of weeks.</summary>
/// <typeparam name="T">The record.</typeparam>
/// <typeparam name="TView">The kind of view.</typeparam>
public abstract class MonthPage<T, TView> : CalendarView<T, TView>
    where TView : MonthPage<T, TView>
{
    private const int MostRows = 6;

    private readonly CalendarMonth month;

    private protected MonthPage(RecordSet<T> records, CalendarMonth month, bool forceSixRows)
        : base(records, month.Days, new MonthPaging(month.Start.Calendar, count: 1, step: 1))
    {
        this.month = month;

        var firstCell = Epoch.WeekStart(Range.First, Settings.WeekStart);
        var rowsNeeded = (Range.Last - firstCell) / DaysPerWeek + 1;
        var rows = forceSixRows ? MostRows : rowsNeeded;
        Cells = DayRange.From(firstCell, rows * DaysPerWeek);
    }

    /// <summary>The month's name.</summary>
    public string Month => field ??= Settings.Formats.MonthName(Range.First);

    /// <summary>The month's abbreviated name.</summary>
    public string ShortMonth => field ??= Settings.Formats.ShortMonthName(Range.First);

    /// <summary>The month's number, from 1, in the calendar's system.</summary>
    public int MonthNumber => month.Start.Month;

    /// <summary>The year, in the calendar's system.</summary>
    public int Year => month.Start.Year;

    /// <summary>The number of weeks in the grid.</summary>
    public int NumberOfRows => Cells.Count / DaysPerWeek;

    /// <summary>The days of the grid, with those of adjacent months.</summary>
    internal DayRange Cells { get; }

    internal override DayRange Drawn => Cells;

    private CalendarSystem System => month.Start.Calendar;

    /// <summary>
    /// Another month of this year, counted from 1, or the nearest one with an allowed date.
    /// </summary>
    public TView WithMonth(int month) => GoTo(CalendarMonth.Of(System, Year, month).Start);

    /// <summary>
    /// Another month of this year by its full or short name, in the calendar's culture or in
    /// English, or the nearest one with an allowed date.
    /// </summary>
    /// <exception cref="ArgumentException">No month has that name.</exception>
    public TView WithMonth(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return WithMonth(MonthNames.NumberOf(name, Settings.Formats, System, Year));
    }

    /// <summary>This month of another year, or the nearest month with an allowed date.</summary>
    public TView WithYear(int year)
    {
        var years = CalendarMonth.CheckYear(System, year) - Year;
        return GoTo(month.Start.PlusYears(years));
    }

    /// <summary>
    /// The month so many later, or earlier if negative, or the nearest one with an allowed date.
    /// </summary>
    public TView PlusMonths(int months)
    {
        if (month.Plus(months) is { } target)
            return GoTo(target.Start);

        // Past either end of the calendar system, go as far as is allowed.
        return GoTo(months > 0 ? LocalDate.MaxIsoValue : LocalDate.MinIsoValue);
    }

    private protected CalendarMonth MonthOf(int day) => CalendarMonth.Containing(System, day);
}
