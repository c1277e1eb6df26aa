using System.Text;

namespace Calendaring;

/// <summary>One cell of a grid of days.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarDay<T> : TemplateModel
{
    private readonly CalendarView view;
    private readonly DayGridOptions options;
    private readonly Occurrence<T>[] events;

    internal CalendarDay(CalendarView view, DayGridOptions options, int number, bool isEmpty, Occurrence<T>[] events) =>
        (this.view, this.options, Number, IsEmpty, this.events) = (view, options, number, isEmpty, events);

    /// <summary>The date, in the ISO calendar. An empty cell has one too.</summary>
    public LocalDate Date => Epoch.ToDate(Number);

    /// <summary>The day of the month, in the calendar's system.</summary>
    public int Day => Date.WithCalendar(view.Settings.Formats.System).Day;

    /// <summary>The whole date in words, for screen readers and tooltips.</summary>
    public string Label => field ??= view.Settings.Formats.LongDate(Number);

    /// <summary>Whether this is an adjacent month's day that is not shown. It then has no events.</summary>
    public bool IsEmpty { get; }

    /// <summary>Whether it has the class <c>today</c>.</summary>
    public bool IsToday => !IsEmpty && Number == view.TodayNumber;

    /// <summary>Whether it has the class <c>past</c>: it is before today.</summary>
    public bool IsPast => !IsEmpty && Number < view.TodayNumber;

    /// <summary>Whether it has the class <c>event</c>: some event touches it.</summary>
    public bool HasEvents => events.Length > 0;

    /// <summary>Whether it has the class <c>selected</c>.</summary>
    public bool IsSelected => !IsEmpty && options.Selected is { } selected && Epoch.DayOf(selected) == Number;

    /// <summary>Whether it has the class <c>inactive</c>: it is outside <c>Within</c>.</summary>
    public bool IsInactive => !IsEmpty && !view.Settings.Allowed.Contains(Number);

    /// <summary>Whether it has the class <c>adjacent-month</c>: it is shown, but belongs to another month.</summary>
    public bool IsAdjacentMonth => !IsEmpty && !view.Range.Contains(Number);

    /// <summary>Whether it has the class <c>last-month</c>.</summary>
    public bool IsLastMonth => Number < view.Range.First;

    /// <summary>Whether it has the class <c>next-month</c>.</summary>
    public bool IsNextMonth => Number > view.Range.Last;

    /// <summary>CLNDR's classes for the cell, as one string.</summary>
    public string Classes => field ??= BuildClasses();

    /// <summary>Every event that touches the day, shown or not: by start, then longer first, then in input order.</summary>
    public IReadOnlyList<Occurrence<T>> Events => events;

    /// <summary>The bars that begin in this cell, by lane.</summary>
    public IReadOnlyList<Bar<T>> Bars => Week!.BarsFrom(Number);

    /// <summary>How many of the events <c>MaxRows</c> leaves no room for.</summary>
    public int More => Math.Max(0, events.Length - (options.MaxRows ?? int.MaxValue));

    /// <summary><see cref="More"/> in words, such as "+2 more".</summary>
    public string MoreText => field ??= CalendarText.Fill(view.Text.More, More);

    /// <summary>The address of all of the day's events; null if the calendar has no such links.</summary>
    public string? Url => SafeUrl.Check(view.Settings.DayLink?.Invoke(Date));

    /// <summary>How many events start on the day. Unlike the length of <see cref="Events"/>, it adds up over days.</summary>
    public int Count => Totals.Count;

    /// <summary>The sum of the quantities of the events that start on the day.</summary>
    public decimal Quantity => Totals.Quantity;

    /// <summary>The quantity with its unit, or the count where no event has a quantity; empty if no event starts on the day.</summary>
    public string TotalText => field ??= Totals.ShortText(view.Settings);

    internal int Number { get; }

    internal CalendarWeek<T>? Week { get; set; }

    private Totals Totals => Totals.StartingOn(Number, events);

    private string BuildClasses()
    {
        var side = IsLastMonth ? " last-month" : IsNextMonth ? " next-month" : "";
        if (IsEmpty)
            return "empty" + side;
        return new StringBuilder("day", 96)
            .Append(IsToday ? " today" : IsPast ? " past" : "")
            .Append(HasEvents ? " event" : "")
            .Append(IsSelected ? " selected" : "")
            .Append(IsInactive ? " inactive" : "")
            .Append(IsAdjacentMonth ? " adjacent-month" : "").Append(side)
            .Append(" calendar-day-").Append(EventTime.OfDay(Number).ToString())
            .Append(" calendar-dow-").Append((char)('0' + (int)Epoch.WeekdayOf(Number)))
            .ToString();
    }
}
