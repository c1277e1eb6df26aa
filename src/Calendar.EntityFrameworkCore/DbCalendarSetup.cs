using Calendaring.EntityFrameworkCore.Loading;
using Calendaring.EntityFrameworkCore.Saving;
using Calendaring.EntityFrameworkCore.Transactions;
using Microsoft.Extensions.DependencyInjection;
using NodaTime;

namespace Calendaring;

/// <summary>What <c>MapCalendar</c> serves from a <see cref="DbContext"/>.</summary>
/// <typeparam name="TContext">The database, which is a service of each request.</typeparam>
/// <typeparam name="T">The record, which is one of its entity types.</typeparam>
public sealed class DbCalendarSetup<TContext, T>
    where TContext : DbContext
    where T : class
{
    private CalendarSetup<T>? setup;

    /// <inheritdoc cref="CalendarSetup{T}.Calendar"/>
    public required Func<IEnumerable<T>, HttpContext, EventCalendar<T>> Calendar { get; init; }

    /// <summary>
    /// Keeps the records that a request may see and change; null for all. A change is refused if a
    /// record that it stores would not be kept.
    /// </summary>
    public Func<IQueryable<T>, HttpContext, IQueryable<T>>? Filter { get; init; }

    /// <summary>
    /// Includes the related rows that roles or templates read. It holds for pages and for conflicts.
    /// </summary>
    public Func<IQueryable<T>, IQueryable<T>>? Include { get; init; }

    /// <summary>Whether people can create, drag, change and delete records.</summary>
    public bool Editable { get; init; }

    /// <summary>
    /// Whether a change is refused if it would lie in a closed time or pass a capacity. Records
    /// outside <see cref="Filter"/> count too, and a refusal tells nothing of them.
    /// </summary>
    public bool RefuseConflicts { get; init; }

    /// <summary>Keeps the records that take up time, whoever may see them; null for all.</summary>
    public Func<IQueryable<T>, HttpContext, IQueryable<T>>? ConflictFilter { get; init; }

    /// <summary>
    /// How many days the longest event lasts; null for no limit. It lets an index on the start find
    /// a page's records. A longer event is refused, and one that is stored already may be missed.
    /// </summary>
    public int? LongestDays
    {
        get;
        init
        {
            if (value is { } days)
                ArgumentOutOfRangeException.ThrowIfNegativeOrZero(days, nameof(LongestDays));
            field = value;
        }
    }

    /// <summary>
    /// Runs in each change's transaction, just before it is saved, and may refuse it. Times that it
    /// sets are not checked. It runs again if the transaction is retried.
    /// </summary>
    public Func<DbCalendarChange<TContext, T>, Task>? BeforeSave { get; init; }

    /// <inheritdoc cref="CalendarSetup{T}.Live"/>
    public bool Live { get; init; }

    /// <inheritdoc cref="CalendarSetup{T}.LiveChannel"/>
    public Func<HttpContext, string?>? LiveChannel { get; init; }

    /// <inheritdoc cref="CalendarSetup{T}.InViewersZone"/>
    public bool InViewersZone { get; init; }

    /// <inheritdoc cref="CalendarSetup{T}.LoadSettings"/>
    public Func<
        HttpContext,
        Task<Func<EventCalendar<T>, EventCalendar<T>>>
    >? LoadSettings { get; init; }

    /// <inheritdoc cref="CalendarSetup{T}.Views"/>
    public CalendarViews<T> Views { get; } = [];

    /// <inheritdoc cref="CalendarSetup{T}.Legend"/>
    public Func<CalendarView, string>? Legend { get; init; }

    /// <inheritdoc cref="CalendarSetup{T}.New"/>
    public Func<HttpContext, T>? New { get; init; }

    /// <inheritdoc cref="CalendarSetup{T}.Prepare"/>
    public Func<T, HttpContext, T>? Prepare { get; init; }

    /// <inheritdoc cref="CalendarSetup{T}.Form"/>
    public Func<EditorView, string>? Form { get; init; }

    /// <inheritdoc cref="CalendarSetup{T}.CanEdit"/>
    public Func<T, HttpContext, bool>? CanEdit { get; init; }

    /// <inheritdoc cref="CalendarSetup{T}.Name"/>
    public string? Name { get; init; }

    /// <inheritdoc cref="CalendarSetup{T}.AdjacentDaysChangeMonth"/>
    public bool AdjacentDaysChangeMonth { get; init; }

    /// <inheritdoc cref="CalendarSetup{T}.TracksSelectedDay"/>
    public bool TracksSelectedDay { get; init; }

    /// <inheritdoc cref="CalendarSetup{T}.TimedMinutes"/>
    public int TimedMinutes { get; init; } = NodaConstants.MinutesPerHour;

    /// <inheritdoc cref="CalendarSetup{T}.Nonce"/>
    public Func<HttpContext, string?>? Nonce { get; init; }

    /// <summary>Every route that is mapped with this shares it.</summary>
    internal CalendarSetup<T> Setup => LazyInitializer.EnsureInitialized(ref setup, MakeSetup);

    private CalendarSetup<T> MakeSetup()
    {
        var source = new DbSource<TContext, T>(this);
        var store = new DbStore<TContext, T>(this, source);
        var transactions = new ChangeTransactions(typeof(T));
        return new CalendarSetup<T>
        {
            Source = source.LoadVisibleAsync,
            ConflictSource = source.LoadOccupantsAsync,
            LoadSettings = LoadSettings is null ? null : source.LoadSettingsAsync,
            TakesUtc = source.TakesUtc,
            Save = Editable ? store.UpdateAsync : null,
            Update = Editable ? store.UpdateAsync : null,
            Create = Editable ? store.CreateAsync : null,
            Delete = Editable ? store.DeleteAsync : null,
            Transaction = (http, change) =>
                transactions.RunAsync(
                    http.RequestServices.GetRequiredService<TContext>(),
                    change,
                    http.RequestAborted
                ),
            Calendar = Calendar,
            RefuseConflicts = RefuseConflicts,
            Live = Live,
            LiveChannel = LiveChannel,
            InViewersZone = InViewersZone,
            Views = Views,
            Legend = Legend,
            New = New,
            Prepare = Prepare,
            Form = Form,
            CanEdit = CanEdit,
            Name = Name,
            AdjacentDaysChangeMonth = AdjacentDaysChangeMonth,
            TracksSelectedDay = TracksSelectedDay,
            TimedMinutes = TimedMinutes,
            Nonce = Nonce,
        };
    }
}
