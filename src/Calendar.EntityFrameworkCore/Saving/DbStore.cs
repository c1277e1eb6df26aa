using Calendaring.Bridges.Stores;
using Calendaring.EntityFrameworkCore.Loading;
using Calendaring.EntityFrameworkCore.Transactions;
using Calendaring.Hosting.Editing;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.Extensions.Logging;

namespace Calendaring.EntityFrameworkCore.Saving;

/// <summary>
/// The handlers of one setup. Each runs in a transaction, which any result but Saved rolls back.
/// </summary>
internal sealed class DbStore<TContext, T>(
    DbCalendarSetup<TContext, T> setup,
    DbSource<TContext, T> source
)
    where TContext : DbContext
    where T : class
{
    public async Task<EditResult> CreateAsync(CalendarRecord<T> record)
    {
        var calendar = source.EmptyCalendar(record.Http);
        if (RefuseIfTooLong(calendar, record.Item) is { } refusal)
            return refusal;

        var idMember = StoreBridge.IdMemberOf(calendar.Records, record.Item);
        NewRow.Add(record.Service<TContext>().Entry(record.Item), idMember);
        return await SaveAsync(new(record.Http, DbChangeKind.Create, record.Item, []), calendar);
    }

    public async Task<EditResult> UpdateAsync(CalendarEdit<T> edit)
    {
        var calendar = source.EmptyCalendar(edit.Http);
        if (RefuseIfTooLong(calendar, [edit.Changed, .. edit.Added]) is { } refusal)
            return refusal;

        var row = RowOf(edit, edit.Original);
        if (edit.Added.Any(added => SplitRow.ChangesRelatedRow(row, added)))
            return NotStored(
                edit,
                calendar,
                "Part of a series cannot have its own values in a related row."
            );

        // The parts share objects with the original, so they are taken before it changes.
        var idMember = StoreBridge.IdMemberOf(calendar.Records, edit.Original);
        foreach (var added in edit.Added)
            await SplitRow.AddAsync(row, added, idMember, edit.Aborted);

        ChangedRow.Apply(row, edit.Changed);
        Tokens.Renew(row, except: StoreBridge.EditedMembersOf(calendar.Records, edit.Original));
        row.Context.ChangeTracker.DetectChanges();
        return await SaveAsync(
            new(edit.Http, DbChangeKind.Update, edit.Original, edit.Added),
            calendar
        );
    }

    public Task<EditResult> DeleteAsync(CalendarRecord<T> record)
    {
        DeletedRow.Remove(RowOf(record, record.Item));
        var calendar = source.EmptyCalendar(record.Http);
        return SaveAsync(new(record.Http, DbChangeKind.Delete, record.Item, []), calendar);
    }

    private static EntityEntry<T> RowOf(CalendarContext request, T loaded) =>
        request.Service<TContext>().Entry(loaded) is { State: not EntityState.Detached } row
            ? row
            : throw new InvalidOperationException(
                $"The {typeof(T).Name} to save is not the one that was loaded. Filter, Include and "
                    + "Calendar must not copy records or turn tracking off."
            );

    /// <summary>The cause may name other people's data, so only the log gets it.</summary>
    private static EditResult NotStored(
        CalendarContext request,
        EventCalendar<T> calendar,
        string cause
    )
    {
        EditLog.Unwritable(request.Service<ILoggerFactory>().CreateLogger("Calendaring"), cause);
        return EditResult.Refused(StoreBridge.TextOf(calendar.Records).EditNotStored);
    }

    private EditResult? RefuseIfTooLong(EventCalendar<T> calendar, params IEnumerable<T> items)
    {
        if (setup.LongestDays is not { } days)
            return null;

        var reasons = items.Select(item => StoreBridge.LengthRefusal(calendar.Records, item, days));
        return reasons.OfType<string>().Select(EditResult.Refused).FirstOrDefault();
    }

    private async Task<EditResult> SaveAsync(
        DbCalendarChange<TContext, T> change,
        EventCalendar<T> calendar
    )
    {
        try
        {
            if (setup.BeforeSave is not null)
                await setup.BeforeSave(change);
            if (change.Refusal is { } refusal)
                return refusal;

            if (change.Db.IsPostgres())
                await Postgres.SaveAsync(change.Db, change.Aborted);
            else
                await change.Db.SaveChangesAsync(change.Aborted);
        }
        catch (DbUpdateConcurrencyException)
        {
            return EditResult.Conflict;
        }
        catch (Exception failure) when (DbErrors.IsViolation(failure))
        {
            return NotStored(change, calendar, failure.GetBaseException().Message);
        }
        return await StaysVisibleAsync(change) ? EditResult.Saved : EditResult.Forbidden;
    }

    private async Task<bool> StaysVisibleAsync(DbCalendarChange<TContext, T> change)
    {
        if (change.Kind == DbChangeKind.Delete)
            return true;

        foreach (var item in change.Added.Prepend(change.Item))
        {
            if (!await source.IsVisibleAsync(change.Http, item))
                return false;
        }
        return true;
    }
}
