using System.Globalization;
using Calendaring.Common;
using Calendaring.Events;
using Calendaring.Settings;
using Calendaring.Time;
using Calendaring.Views.Closed;

namespace Calendaring;

/// <summary>What a day has in every view.</summary>
public abstract class DayModel : TemplateModel
{
    private protected DayModel(CalendarView view, int number)
    {
        View = view;
        Number = number;
    }

    /// <summary>The date, in the ISO calendar. An empty cell has one too.</summary>
    public LocalDate Date => Epoch.ToDate(Number);

    /// <summary>The day of the month, in the calendar's system.</summary>
    public int Day => Date.WithCalendar(Settings.Formats.System).Day;

    /// <summary>The weekday's abbreviated name.</summary>
    public string Weekday => Settings.Formats.ShortWeekday(Epoch.WeekdayOf(Number));

    /// <summary>The whole date in words, for screen readers and tooltips.</summary>
    public string Label => field ??= Settings.Formats.LongDate(Number);

    /// <summary>Whether it has the class <c>today</c>.</summary>
    public bool IsToday => IsShown && Number == View.TodayNumber;

    /// <summary>Whether it has the class <c>past</c>: it is before today.</summary>
    public bool IsPast => IsShown && Number < View.TodayNumber;

    /// <summary>Whether it has the class <c>inactive</c>: it is outside <c>Within</c>.</summary>
    public bool IsInactive => IsShown && !Settings.Allowed.Contains(Number);

    /// <summary>
    /// Whether no moment of it is open: in its slot if it has one, and otherwise in any slot.
    /// </summary>
    public bool IsClosed => Closed?.Covers(Number) ?? false;

    /// <summary>
    /// The titles of the closures that touch it, each once. Unless it is of one slot, only those
    /// that close every slot count.
    /// </summary>
    public IReadOnlyList<string> Closures => field ??= Closed?.TitlesOn(Number) ?? [];

    /// <summary>CLNDR's classes for the day, and any of the view's own, as one string.</summary>
    public string Classes => field ??= BuildClasses();

    /// <summary>
    /// The address of all of the day's events; null if the calendar has no such links.
    /// </summary>
    public string? Url => SafeUrl.Check(Settings.DayLink?.Invoke(Date));

    /// <summary>
    /// How many events start on the day. Unlike the number that touch it, this adds up over days.
    /// </summary>
    public int Count => Totals.Count;

    /// <summary>The sum of the quantities of the events that start on the day.</summary>
    public decimal Quantity => Totals.Quantity;

    /// <summary>
    /// The quantity with its unit, or the count where no event has a quantity; empty if no event
    /// starts on the day.
    /// </summary>
    public string TotalText => field ??= Totals.ShortText(Settings);

    /// <summary>The count in words, then the quantity with its unit if any event has one.</summary>
    public string Summary => field ??= Totals.LongText(Settings);

    /// <summary>The date as an <see cref="Epoch"/> day.</summary>
    internal int Number { get; }

    internal Totals Totals => field ??= AddUp();

    private protected CalendarView View { get; }

    private protected CalendarSettings Settings => View.Settings;

    /// <summary>False for an empty cell, which has none of its date's classes.</summary>
    private protected virtual bool IsShown => true;

    /// <summary>Null for an empty cell, and in a calendar with no hours or closures.</summary>
    private protected virtual ClosedSchedule? Closed =>
        IsShown ? View.ClosedTimes?.Everywhere : null;

    /// <summary>Classes besides those of the date, each with a space before it.</summary>
    private protected abstract string OwnClasses { get; }

    /// <summary>Adds up the events that start on the day.</summary>
    private protected abstract Totals AddUp();

    /// <summary>Adds up those of the events that start on the day.</summary>
    private protected Totals TotalsOf<T>(IEnumerable<Occurrence<T>> events) =>
        Totals.Of(events, new DayRange(Number, Number));

    private string BuildClasses()
    {
        if (!IsShown)
            return "empty" + OwnClasses;

        var today = IsToday ? " today" : "";
        var past = IsPast ? " past" : "";
        var inactive = IsInactive ? " inactive" : "";
        var date = EventTime.OfDay(Number);
        var weekday = (int)Epoch.WeekdayOf(Number);
        return string.Create(
            CultureInfo.InvariantCulture,
            $"day{today}{past}{inactive}{OwnClasses} calendar-day-{date} calendar-dow-{weekday}"
        );
    }
}
