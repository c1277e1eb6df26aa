using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Time;

namespace Calendaring;

/// <summary>One cell of a grid of days.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarDay<T> : DayModel
{
    private readonly DayGridOptions options;
    private readonly Window<T> window;

    internal CalendarDay(
        CalendarView view,
        DayGridOptions options,
        int number,
        bool isEmpty,
        Window<T> window,
        int[] places
    )
        : base(view, number)
    {
        this.options = options;
        this.window = window;
        IsEmpty = isEmpty;
        Places = places;
    }

    /// <summary>
    /// Whether this is an adjacent month's day that is not shown. It then has no events.
    /// </summary>
    public bool IsEmpty { get; }

    /// <summary>Whether it has the class <c>event</c>: some event touches it.</summary>
    public bool HasEvents => Places.Length > 0;

    /// <summary>Whether it has the class <c>selected</c>.</summary>
    public bool IsSelected =>
        !IsEmpty && options.Selected is { } selected && Epoch.DayOf(selected) == Number;

    /// <summary>
    /// Whether it has the class <c>adjacent-month</c>: it is shown, but belongs to another month.
    /// </summary>
    public bool IsAdjacentMonth => !IsEmpty && !View.Range.Contains(Number);

    /// <summary>Whether it has the class <c>last-month</c>.</summary>
    public bool IsLastMonth => Number < View.Range.First;

    /// <summary>Whether it has the class <c>next-month</c>.</summary>
    public bool IsNextMonth => Number > View.Range.Last;

    /// <summary>
    /// Every event that touches the day, shown or not: by start, then longer first, then in input
    /// order.
    /// </summary>
    public IReadOnlyList<Occurrence<T>> Events => field ??= window.At(Places);

    /// <summary>The bars that begin in this cell, by lane.</summary>
    public IReadOnlyList<Bar<T>> Bars => Week!.BarsStartingOn(Number);

    /// <summary>How many of the events <c>MaxRows</c> leaves no room for.</summary>
    public int More => Math.Max(0, Places.Length - (options.MaxRows ?? int.MaxValue));

    /// <summary><see cref="More"/> in words, such as "+2 more".</summary>
    public string MoreText => field ??= View.Text.CountMore(More);

    /// <summary>The events that <see cref="More"/> counts.</summary>
    public IReadOnlyList<Occurrence<T>> MoreEvents => field ??= [.. Events.Except(EventsWithBars)];

    /// <summary>Where its events are in the view's window.</summary>
    internal int[] Places { get; }

    /// <summary>Its row, which sets this while the view is being made.</summary>
    internal CalendarWeek<T>? Week { get; set; }

    private protected override bool IsShown => !IsEmpty;

    private protected override string OwnClasses =>
        string.Concat(
            HasEvents ? " event" : "",
            IsSelected ? " selected" : "",
            IsAdjacentMonth ? " adjacent-month" : "",
            MonthClass
        );

    private IEnumerable<Occurrence<T>> EventsWithBars
    {
        get
        {
            var column = Number - Week!.Days[0].Number;
            var over = Week.Bars.Where(bar =>
                bar.Column <= column && column < bar.Column + bar.Span
            );
            return over.Select(bar => bar.Event);
        }
    }

    private string MonthClass
    {
        get
        {
            if (IsLastMonth)
                return " last-month";
            return IsNextMonth ? " next-month" : "";
        }
    }

    private protected override Totals AddUp() => window.TotalsOf(Places, Number);
}
