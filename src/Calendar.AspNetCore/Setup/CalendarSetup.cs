using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Live;

namespace Calendaring;

/// <summary>What <c>MapCalendar</c> serves.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarSetup<T>
{
    /// <summary>
    /// Loads at least the records that touch some days. Edits load their record through it too, so
    /// it decides who may see and change what.
    /// </summary>
    public required Func<CalendarRequest, Task<IEnumerable<T>>> Source { get; init; }

    /// <summary>
    /// Makes a calendar of records, with the zone, culture and other settings for this request. It
    /// is also called with no records, to find the days to load.
    /// </summary>
    public required Func<IEnumerable<T>, HttpContext, EventCalendar<T>> Calendar { get; init; }

    /// <summary>
    /// Loads settings that have to be awaited, such as a tenant's zone, once for each request. It
    /// gives the function that applies them to what <see cref="Calendar"/> makes.
    /// </summary>
    public Func<
        HttpContext,
        Task<Func<EventCalendar<T>, EventCalendar<T>>>
    >? LoadSettings { get; init; }

    /// <summary>
    /// The views to offer. The first is the default. With none, there are a month, a week, a day
    /// and an agenda.
    /// </summary>
    public CalendarViews<T> Views { get; internal init; } = [];

    /// <summary>
    /// Your own markup for a legend that a page places outside the calendar; null for the built-in.
    /// </summary>
    public Func<CalendarView, string>? Legend { get; init; }

    /// <summary>Stores a move or a resize. While it is null, nothing can be dragged.</summary>
    public Func<CalendarEdit<T>, Task<EditResult>>? Save { get; init; }

    /// <summary>
    /// Stores what the editor's form changed. While it is null, a click on an event opens no form
    /// to save.
    /// </summary>
    public Func<CalendarEdit<T>, Task<EditResult>>? Update { get; init; }

    /// <summary>Stores a new record. While it is null, selecting a range opens no form.</summary>
    public Func<CalendarRecord<T>, Task<EditResult>>? Create { get; init; }

    /// <summary>
    /// Deletes a record. Part of a series is deleted through <see cref="Update"/>, or else
    /// <see cref="Save"/>, so it needs one of those.
    /// </summary>
    public Func<CalendarRecord<T>, Task<EditResult>>? Delete { get; init; }

    /// <summary>
    /// Makes the record that a new event's form starts from; null for the generated blank one.
    /// </summary>
    public Func<HttpContext, T>? New { get; init; }

    /// <summary>
    /// Sets on a new record what its form does not, such as an owner. It runs before the checks.
    /// </summary>
    public Func<T, HttpContext, T>? Prepare { get; init; }

    /// <summary>Your own markup for the editor's form; null for the built-in.</summary>
    public Func<EditorView, string>? Form { get; init; }

    /// <summary>
    /// Runs the loading, checking and storing of one change, which it is given, as an atomic step
    /// in the store. A refused change throws. Without it, changes take turns only within a process.
    /// </summary>
    public Func<HttpContext, Func<Task>, Task>? Transaction { get; init; }

    /// <summary>
    /// Whether this request may edit a record; null for every record that has an id. It is asked
    /// about the record before an edit, and about each that the edit would store.
    /// </summary>
    public Func<T, HttpContext, bool>? CanEdit { get; init; }

    /// <summary>
    /// Whether an edit is refused if it would lie in a closed time or pass a capacity, among the
    /// records that <see cref="ConflictSource"/> gives. A series is checked for 366 days from
    /// today, or from the edited occurrence if that is later.
    /// </summary>
    public bool RefuseConflicts { get; init; }

    /// <summary>
    /// Loads the records that take up time, whoever may see them; null for <see cref="Source"/>. A
    /// refusal tells nothing of them.
    /// </summary>
    public Func<CalendarRequest, Task<IEnumerable<T>>>? ConflictSource { get; init; }

    /// <summary>
    /// Whether open pages draw themselves anew when a record of this type changes, through any
    /// calendar or booking page of the application.
    /// </summary>
    public bool Live { get; init; }

    /// <summary>
    /// Names the part of the records that a request sees and changes, such as its tenant, so that
    /// other parts' changes do not wake its page. Case is ignored. Null stands for every part.
    /// </summary>
    public Func<HttpContext, string?>? LiveChannel { get; init; }

    /// <summary>
    /// Whether the script has the calendar shown in the browser's zone. Until it has, and with
    /// scripts off, it is in its own. A line under it says which.
    /// </summary>
    public bool InViewersZone { get; init; }

    /// <summary>
    /// What pages call it by, and what its query parameters start with in them; null for the
    /// letters and digits of its route.
    /// </summary>
    public string? Name { get; init; }

    /// <summary>Whether clicking a day of an adjacent month goes to that month.</summary>
    public bool AdjacentDaysChangeMonth { get; init; }

    /// <summary>
    /// Whether a clicked day gets the class <c>selected</c>, and keeps it from page to page.
    /// </summary>
    public bool TracksSelectedDay { get; init; }

    /// <summary>
    /// How many minutes an all-day event lasts once it is dragged into a time grid, up to a day.
    /// The default is 60.
    /// </summary>
    public int TimedMinutes
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, nameof(TimedMinutes));
            ArgumentOutOfRangeException.ThrowIfGreaterThan(
                value,
                NodaConstants.MinutesPerDay,
                nameof(TimedMinutes)
            );
            field = value;
        }
    } = NodaConstants.MinutesPerHour;

    /// <summary>
    /// The nonce that this request's content security policy wants on scripts and stylesheets; null
    /// if there is none.
    /// </summary>
    public Func<HttpContext, string?>? Nonce { get; init; }

    /// <summary>Whether the store wants a new record's DateTime in UTC; null if unknown.</summary>
    internal Func<HttpContext, bool?>? TakesUtc { get; init; }

    /// <summary>Every route that is mapped with this setup shares them.</summary>
    internal Turns Turns { get; } = new();

    internal Subject SubjectOf(HttpContext http) => Subject.Of<T>(LiveChannel?.Invoke(http));

    internal HostFeatures FeaturesAs(string name) =>
        new()
        {
            Name = name,
            CanMove = Save is not null,
            CanUpdate = Update is not null,
            CanCreate = Create is not null,
            CanDelete = Delete is not null,
            RefusesConflicts = RefuseConflicts,
            StreamsChanges = Live,
            AdjacentDaysChangeMonth = AdjacentDaysChangeMonth,
            TracksSelectedDay = TracksSelectedDay,
            InViewersZone = InViewersZone,
            TimedMinutes = TimedMinutes,
        };
}
