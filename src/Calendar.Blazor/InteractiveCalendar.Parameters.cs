namespace Calendaring;

public sealed partial class InteractiveCalendar<TItem>
{
    /// <summary>
    /// All the records; null while you are loading them. They are read again whenever your
    /// component renders. Give either these or a <see cref="Source"/>.
    /// </summary>
    [Parameter]
    public IEnumerable<TItem>? Items { get; set; }

    /// <summary>
    /// Loads at least the records that touch some days. It is called for each page and each edit,
    /// and after <see cref="RefreshAsync"/>. Calls may overlap.
    /// </summary>
    [Parameter]
    public Func<CalendarRange, Task<IEnumerable<TItem>>>? Source { get; set; }

    /// <summary>
    /// Makes a calendar of records, with its zone, culture and other settings. It is also called
    /// with no records.
    /// </summary>
    [Parameter, EditorRequired]
    public Func<IEnumerable<TItem>, EventCalendar<TItem>> Calendar { get; set; } = null!;

    /// <summary>The views to offer; null for a month, a week, a day and an agenda.</summary>
    [Parameter]
    public InteractiveViews<TItem>? Views { get; set; }

    /// <summary>The name of the view that is shown; null for the first.</summary>
    [Parameter]
    public string? View { get; set; }

    /// <summary>Raised once another view is shown.</summary>
    [Parameter]
    public EventCallback<string> ViewChanged { get; set; }

    /// <summary>A date on the page that is shown. Left at its default, that is today.</summary>
    [Parameter]
    public DateOnly Date { get; set; }

    /// <summary>Raised once another page is shown: with today if that has it, else its first day.</summary>
    [Parameter]
    public EventCallback<DateOnly> DateChanged { get; set; }

    /// <summary>Raised by a click on an event, before its form opens.</summary>
    [Parameter]
    public EventCallback<CalendarClickEventArgs<TItem>> OnClick { get; set; }

    /// <summary>Raised by a drag over empty space, before a new record's form opens.</summary>
    [Parameter]
    public EventCallback<CalendarSelectEventArgs> OnSelect { get; set; }

    /// <summary>Raised by a click on empty space.</summary>
    [Parameter]
    public EventCallback<CalendarDayEventArgs> OnDayClick { get; set; }

    /// <summary>Stores a move, or the undoing of one. Without it, every move is refused.</summary>
    [Parameter]
    public EventCallback<CalendarEditEventArgs<TItem>> OnMove { get; set; }

    /// <summary>Stores a new length, or the undoing of one. Without it, events have no handles.</summary>
    [Parameter]
    public EventCallback<CalendarEditEventArgs<TItem>> OnResize { get; set; }

    /// <summary>Stores what a form changed, and what is left of a series after a deletion.</summary>
    [Parameter]
    public EventCallback<CalendarEditEventArgs<TItem>> OnUpdate { get; set; }

    /// <summary>Stores a new record, and gives it an id. Without it, none can be made.</summary>
    [Parameter]
    public EventCallback<CalendarItemEventArgs<TItem>> OnCreate { get; set; }

    /// <summary>
    /// Deletes a record. Part of a series is deleted through <see cref="OnUpdate"/>, or else
    /// <see cref="OnMove"/>.
    /// </summary>
    [Parameter]
    public EventCallback<CalendarItemEventArgs<TItem>> OnDelete { get; set; }

    /// <summary>What is inside each event; null for what its template puts there.</summary>
    [Parameter]
    public RenderFragment<Occurrence<TItem>>? EventContent { get; set; }

    /// <summary>Your own form, in the calendar's dialog; null for the generated one.</summary>
    [Parameter]
    public RenderFragment<CalendarDraft<TItem>>? FormContent { get; set; }

    /// <summary>Your own markup for the generated form; null for the built-in.</summary>
    [Parameter]
    public Func<EditorView, string>? Form { get; set; }

    /// <summary>Your own markup for a legend that stands elsewhere; null for the built-in.</summary>
    [Parameter]
    public Func<CalendarView, string>? Legend { get; set; }

    /// <summary>Makes the record that a new form starts from; null for the generated blank.</summary>
    [Parameter]
    public Func<TItem>? New { get; set; }

    /// <summary>Sets on a new record what its form does not. It runs before the checks.</summary>
    [Parameter]
    public Func<TItem, TItem>? Prepare { get; set; }

    /// <summary>
    /// Whether a record may be edited; null for each that has an id. It is asked about the record
    /// before an edit, and about each that the edit would store.
    /// </summary>
    [Parameter]
    public Func<TItem, bool>? CanEdit { get; set; }

    /// <summary>
    /// Whether an edit is refused if it would lie in a closed time or pass a capacity. The changes
    /// of all such calendars in the process then take turns, so a handler must not wait for a person.
    /// </summary>
    [Parameter]
    public bool RefuseConflicts { get; set; }

    /// <summary>Loads the records that take up time, whoever may see them; null for those shown.</summary>
    [Parameter]
    public Func<CalendarRange, Task<IEnumerable<TItem>>>? ConflictSource { get; set; }

    /// <summary>
    /// Runs the loading, checking and storing of one change, which it is given, as an atomic step
    /// in the store. A refused change throws.
    /// </summary>
    [Parameter]
    public Func<Func<Task>, Task>? Transaction { get; set; }

    /// <summary>
    /// Whether it is drawn anew when any calendar of the application changes a record of this type.
    /// In WebAssembly, the application is one browser tab.
    /// </summary>
    [Parameter]
    public bool Live { get; set; }

    /// <summary>Names the part of the records that it shows, such as a tenant; null for all.</summary>
    [Parameter]
    public string? LiveChannel { get; set; }

    /// <summary>Whether it is shown in the browser's zone, once it is interactive.</summary>
    [Parameter]
    public bool InViewersZone { get; set; }

    /// <summary>What its links' query parameters start with. Give two on one page two names.</summary>
    [Parameter]
    public string Name { get; set; } = "calendar";

    /// <summary>Whether clicking a day of an adjacent month goes to that month.</summary>
    [Parameter]
    public bool AdjacentDaysChangeMonth { get; set; }

    /// <summary>Whether a clicked day gets the class <c>selected</c>.</summary>
    [Parameter]
    public bool TracksSelectedDay { get; set; }

    /// <summary>How long an all-day event lasts once it is dragged into the hours, up to a day.</summary>
    [Parameter]
    public int TimedMinutes { get; set; } = NodaConstants.MinutesPerHour;

    /// <summary>Attributes of its outer element, such as a class.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? Attributes { get; set; }
}
