namespace Calendaring;

/// <summary>
/// How a kind of view cuts time into pages. A null page lies past the end of the calendar system.
/// </summary>
internal abstract class Paging
{
    /// <summary>
    /// Whole years step by years, whole months by months, and anything else by its days.
    /// </summary>
    public static Paging For(DayRange page, CalendarSystem system)
    {
        if (!CalendarMonth.Supported(system).Contains(page))
            return new DayPaging(page.Count);
        var months = CalendarMonth.Covering(system, page).ToList();
        return page == new DayRange(months[0].Year.First, months[^1].Year.Last)
                ? new YearPaging(system, months[^1].Start.Year - months[0].Start.Year + 1)
            : page == new DayRange(months[0].Days.First, months[^1].Days.Last)
                ? new MonthPaging(system, months.Count, months.Count)
            : new DayPaging(page.Count);
    }

    /// <summary>The page's first and last day, month or year.</summary>
    public abstract string Title(DayRange page, CultureFormats formats);

    /// <summary>The page one step on (1) or back (-1).</summary>
    public abstract DayRange? Step(DayRange page, int direction);

    /// <summary>The page that shows a day.</summary>
    public abstract DayRange? Around(int day, DayRange current);

    /// <summary>The day to count years from.</summary>
    public virtual int Anchor(DayRange page) => page.First;

    protected static string FromTo(string first, string last) =>
        first == last ? first : $"{first} – {last}";
}

/// <summary>
/// Runs of days. Those that step by whole weeks keep their first weekday, and steps pass over pages
/// whose days are all hidden.
/// </summary>
internal sealed class DayPaging(int step, IReadOnlyList<DayOfWeek>? hidden = null) : Paging
{
    public override string Title(DayRange page, CultureFormats formats) => formats.Dates(page);

    public override DayRange? Step(DayRange page, int direction)
    {
        do page = DayRange.From(page.First + direction * step, page.Count);
        while (
            hidden is { Count: > 0 } && page.Days.All(day => hidden.Contains(Epoch.WeekdayOf(day)))
        );
        return page;
    }

    public override DayRange? Around(int day, DayRange current) =>
        DayRange.From(
            step % 7 == 0 ? Epoch.WeekStart(day, Epoch.WeekdayOf(current.First)) : day,
            current.Count
        );

    /// <summary>From the middle of a week, a year on and back is the same week.</summary>
    public override int Anchor(DayRange page) => step % 7 == 0 ? page.First + 3 : page.First;
}

/// <summary>Runs of whole months.</summary>
internal sealed class MonthPaging(CalendarSystem system, int count, int step) : Paging
{
    public override string Title(DayRange page, CultureFormats formats) =>
        FromTo(formats.MonthAndYear(page.First), formats.MonthAndYear(page.Last));

    public override DayRange? Step(DayRange page, int direction) =>
        From(CalendarMonth.Containing(system, page.First).Plus(direction * step));

    public override DayRange? Around(int day, DayRange current) =>
        From(CalendarMonth.Containing(system, day));

    public DayRange? From(CalendarMonth? first) =>
        first is { } start && start.Plus(count - 1) is { } last
            ? new(start.Days.First, last.Days.Last)
            : null;
}

/// <summary>Runs of whole years.</summary>
internal sealed class YearPaging(CalendarSystem system, int count) : Paging
{
    public override string Title(DayRange page, CultureFormats formats) =>
        FromTo(formats.Date(page.First, "yyyy"), formats.Date(page.Last, "yyyy"));

    public override DayRange? Step(DayRange page, int direction) =>
        From(YearOf(page.First) + direction * count);

    public override DayRange? Around(int day, DayRange current) => From(YearOf(day));

    private int YearOf(int day) => CalendarMonth.Containing(system, day).Start.Year;

    private DayRange? From(int year) =>
        year > system.MinYear && year + count <= system.MaxYear
            ? new(
                CalendarMonth.FirstOf(system, year).Days.First,
                CalendarMonth.FirstOf(system, year + count).Days.First - 1
            )
            : null;
}
