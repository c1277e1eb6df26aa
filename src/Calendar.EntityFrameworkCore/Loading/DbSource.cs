using Calendaring.Bridges.Stores;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring.EntityFrameworkCore.Loading;

/// <summary>The queries of one setup.</summary>
internal sealed class DbSource<TContext, T>(DbCalendarSetup<TContext, T> setup)
    where TContext : DbContext
    where T : class
{
    /// <summary>Keeps the settings with the request, since refusals are in their language.</summary>
    public async Task<Func<EventCalendar<T>, EventCalendar<T>>> LoadSettingsAsync(HttpContext http)
    {
        var apply = await setup.LoadSettings!(http);
        http.Items[this] = apply;
        return apply;
    }

    /// <summary>A calendar with the request's settings, and no records.</summary>
    public EventCalendar<T> EmptyCalendar(HttpContext http)
    {
        var calendar = setup.Calendar([], http);
        return http.Items[this] is Func<EventCalendar<T>, EventCalendar<T>> apply
            ? apply(calendar)
            : calendar;
    }

    /// <summary>Records are tracked only within a change, which then knows their shadow values.</summary>
    public Task<IEnumerable<T>> LoadVisibleAsync(CalendarRequest request)
    {
        var isChanging = request.Service<TContext>().Database.CurrentTransaction is not null;
        var visible = Filtered(request.Http, setup.Filter);
        return LoadAsync(isChanging ? visible.AsTracking() : visible.AsNoTracking(), request);
    }

    public Task<IEnumerable<T>> LoadOccupantsAsync(CalendarRequest request) =>
        LoadAsync(Filtered(request.Http, setup.ConflictFilter).AsNoTracking(), request);

    /// <summary>Whether the request's filters keep the stored row of a tracked record.</summary>
    public Task<bool> IsVisibleAsync(HttpContext http, T item)
    {
        var row = DbOf(http).Entry(item);
        var visible = Filtered(http, setup.Filter);
        foreach (var part in row.Metadata.FindPrimaryKey()!.Properties)
        {
            var name = part.Name;
            var value = row.CurrentValues[part];
            visible = visible.Where(other => Equals(EF.Property<object>(other, name), value));
        }
        return visible.AnyAsync(http.RequestAborted);
    }

    public bool? TakesUtc(HttpContext http) =>
        StartColumn.TakesUtc(DbOf(http).Set<T>(), AccessorOf(http).GetMemberName(EventRole.Start));

    private static TContext DbOf(HttpContext http) =>
        http.RequestServices.GetRequiredService<TContext>();

    private static IQueryable<T> Filtered(
        HttpContext http,
        Func<IQueryable<T>, HttpContext, IQueryable<T>>? filter
    )
    {
        var all = DbOf(http).Set<T>();
        return filter is null ? all : filter(all, http);
    }

    private EventAccessor<T> AccessorOf(HttpContext http) =>
        StoreBridge.AccessorOf(setup.Calendar([], http).Records);

    private async Task<IEnumerable<T>> LoadAsync(IQueryable<T> query, CalendarRequest request)
    {
        var included = setup.Include is null ? query : setup.Include(query);
        return await AccessorOf(request.Http)
            .Touching(included, request.First, request.Last, setup.LongestDays)
            .ToListAsync(request.Aborted);
    }
}
