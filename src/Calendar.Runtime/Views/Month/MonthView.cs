using System.Globalization;

namespace Calendaring;

/// <summary>One month as a grid of weeks.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class MonthView<T> : CalendarView<T, MonthView<T>>
{
    private readonly CalendarMonth month;
    private readonly DayGrid<T> grid;

    internal MonthView(EventCalendar<T> calendar, CalendarMonth month, MonthOptions options)
        : base(calendar, month.Days, new MonthPaging(month.Start.Calendar, 1, 1))
    {
        (this.month, Options) = (month, options);
        var first = Epoch.WeekStart(Range.First, Settings.WeekStart);
        var cells = DayRange.From(first, 7 * (options.ForceSixRows ? 6 : (Range.Last - first) / 7 + 1));
        grid = new(calendar, this, cells, options.ShowAdjacentMonths ? cells : Range, options);
    }

    /// <summary>The options that it was made with.</summary>
    public MonthOptions Options { get; }

    /// <summary>The month and year as the culture writes them.</summary>
    public override string Title => field ??= Settings.Formats.MonthAndYear(Range.First);

    /// <summary>The month's name.</summary>
    public string Month => field ??= Settings.Formats.MonthName(Range.First);

    /// <summary>The month's abbreviated name.</summary>
    public string ShortMonth => field ??= Settings.Formats.ShortMonthName(Range.First);

    /// <summary>The month's number, from 1, in the calendar's system.</summary>
    public int MonthNumber => month.Start.Month;

    /// <summary>The year, in the calendar's system.</summary>
    public int Year => month.Start.Year;

    /// <summary>The labels of the seven columns, starting with the first day of the week.</summary>
    public IReadOnlyList<string> DaysOfTheWeek => grid.DaysOfTheWeek;

    /// <summary>The number of weeks in the grid.</summary>
    public int NumberOfRows => grid.Weeks.Length;

    /// <summary>Every cell, row by row, with those of adjacent months.</summary>
    public IReadOnlyList<CalendarDay<T>> Days => grid.Days;

    /// <summary>The rows, with their bars.</summary>
    public IReadOnlyList<CalendarWeek<T>> Weeks => grid.Weeks;

    /// <summary>The events that touch the month itself.</summary>
    public IReadOnlyList<Occurrence<T>> EventsThisMonth => field ??= Array.FindAll(grid.Events, occurrence => occurrence.Entry.Days.Touches(Range));

    /// <summary>The events that touch any day of the month before, shown or not.</summary>
    public IReadOnlyList<Occurrence<T>> EventsLastMonth => field ??= Calendar.Touching(MonthOf(Range.First - 1).Days);

    /// <summary>The events that touch any day of the month after, shown or not.</summary>
    public IReadOnlyList<Occurrence<T>> EventsNextMonth => field ??= Calendar.Touching(MonthOf(Range.Last + 1).Days);

    internal override DayRange Drawn => grid.Shown;

    /// <summary>Another month of this year, counted from 1, or the nearest one with an allowed date.</summary>
    public MonthView<T> WithMonth(int month) => GoTo(CalendarMonth.Of(this.month.Start.Calendar, Year, month).Start);

    /// <summary>Another month of this year by its full or short name, in the calendar's culture or in English, or the nearest one with an allowed date.</summary>
    /// <exception cref="ArgumentException">No month has that name.</exception>
    public MonthView<T> WithMonth(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var system = month.Start.Calendar;
        var names = (
            from formats in new[] { Settings.Formats, CultureFormats.For(CultureInfo.InvariantCulture, system) }
            from number in Enumerable.Range(1, system.GetMonthsInYear(Year))
            let day = CalendarMonth.Of(system, Year, number).Days.First
            from text in new[] { formats.MonthName(day), formats.ShortMonthName(day) }
            select (Text: text, Number: number)).ToList();
        var comparer = StringComparer.Create(Settings.Formats.Culture, ignoreCase: true);
        var match = names.Find(candidate => comparer.Equals(candidate.Text.TrimEnd('.'), name.Trim().TrimEnd('.')));
        return match.Number > 0
            ? WithMonth(match.Number)
            : throw new ArgumentException($"No month is called '{name}'.{Names.DidYouMean(name, names.Select(candidate => candidate.Text))}", nameof(name));
    }

    /// <summary>This month of another year, or the nearest month with an allowed date.</summary>
    public MonthView<T> WithYear(int year) => GoTo(month.Start.PlusYears(CalendarMonth.CheckYear(month.Start.Calendar, year) - Year));

    /// <summary>The month so many later, or earlier if negative, or the nearest one with an allowed date.</summary>
    public MonthView<T> PlusMonths(int months) => GoTo(month.Plus(months)?.Start ?? (months > 0 ? LocalDate.MaxIsoValue : LocalDate.MinIsoValue));

    private protected override MonthView<T> At(DayRange page) => new(Calendar, MonthOf(page.First), Options);

    private CalendarMonth MonthOf(int day) => CalendarMonth.Containing(month.Start.Calendar, day);
}
