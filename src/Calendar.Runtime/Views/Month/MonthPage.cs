using System.Globalization;
using Calendaring.Events;
using Calendaring.Settings;
using Calendaring.Shared;
using Calendaring.Time;
using Calendaring.Views.Pages;

namespace Calendaring;

/// <summary>A view of one month in rows of weeks.</summary>
/// <typeparam name="T">The record.</typeparam>
/// <typeparam name="TView">The kind of view.</typeparam>
public abstract class MonthPage<T, TView> : CalendarView<T, TView>
    where TView : MonthPage<T, TView>
{
    private readonly CalendarMonth month;

    private protected MonthPage(RecordSet<T> records, CalendarMonth month, bool forceSixRows)
        : base(records, month.Days, new MonthPaging(month.Start.Calendar, 1, 1))
    {
        this.month = month;
        var first = Epoch.WeekStart(Range.First, Settings.WeekStart);
        Cells = DayRange.From(first, 7 * (forceSixRows ? 6 : (Range.Last - first) / 7 + 1));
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
    public int NumberOfRows => Cells.Count / 7;

    /// <summary>The days of the grid, with those of adjacent months.</summary>
    internal DayRange Cells { get; }

    internal override DayRange Drawn => Cells;

    /// <summary>
    /// Another month of this year, counted from 1, or the nearest one with an allowed date.
    /// </summary>
    public TView WithMonth(int month) =>
        GoTo(CalendarMonth.Of(this.month.Start.Calendar, Year, month).Start);

    /// <summary>
    /// Another month of this year by its full or short name, in the calendar's culture or in
    /// English, or the nearest one with an allowed date.
    /// </summary>
    /// <exception cref="ArgumentException">No month has that name.</exception>
    public TView WithMonth(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var system = month.Start.Calendar;
        var names = (
            from formats in new[]
            {
                Settings.Formats,
                CultureFormats.For(CultureInfo.InvariantCulture, system),
            }
            from number in Enumerable.Range(1, system.GetMonthsInYear(Year))
            let day = CalendarMonth.Of(system, Year, number).Days.First
            from text in new[] { formats.MonthName(day), formats.ShortMonthName(day) }
            select (Text: text, Number: number)
        ).ToList();
        var comparer = StringComparer.Create(Settings.Formats.Culture, ignoreCase: true);
        var match = names.Find(candidate =>
            comparer.Equals(candidate.Text.TrimEnd('.'), name.Trim().TrimEnd('.'))
        );
        return match.Number > 0
            ? WithMonth(match.Number)
            : throw new ArgumentException(
                $"No month is called '{name}'.{Names.DidYouMean(name, names.Select(candidate => candidate.Text))}",
                nameof(name)
            );
    }

    /// <summary>This month of another year, or the nearest month with an allowed date.</summary>
    public TView WithYear(int year) =>
        GoTo(month.Start.PlusYears(CalendarMonth.CheckYear(month.Start.Calendar, year) - Year));

    /// <summary>
    /// The month so many later, or earlier if negative, or the nearest one with an allowed date.
    /// </summary>
    public TView PlusMonths(int months) =>
        GoTo(
            month.Plus(months)?.Start
                ?? (months > 0 ? LocalDate.MaxIsoValue : LocalDate.MinIsoValue)
        );

    private protected CalendarMonth MonthOf(int day) =>
        CalendarMonth.Containing(month.Start.Calendar, day);
}
