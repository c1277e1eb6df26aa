using Calendaring.Bridges.Hosting;
using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Editing;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Editor;

/// <summary>
/// Checks the rights and the room for what a form has worked out, and stores it. Each way throws
/// <see cref="RefusedException"/> if something stops it.
/// </summary>
internal sealed class RecordChanges<T>(
    ICalendarHost<T> host,
    EventCalendar<T> calendar,
    EventForm<T> form
)
{
    private readonly ChangeChecks<T> checks = new(host, calendar);

    private CalendarText Text => HostBridge.TextOf(calendar.Records);

    /// <param name="edit">The new record.</param>
    /// <param name="checkFirst">Throws if there is a reason of the caller's to refuse it.</param>
    /// <param name="checkRoom">Throws if there is no room; null for the calendar's own check.</param>
    public async Task<FormOutcome.Done> CreateAsync(
        HostedEdit<T> edit,
        Func<Occurrence<T>, Task>? checkFirst = null,
        Func<Occurrence<T>, Task>? checkRoom = null
    )
    {
        var item = edit.Records.Changed;
        if (!host.MayEdit(item))
            throw RefusedException.Forbidden(Text.EditForbidden);

        if (checkFirst is not null)
            await checkFirst(edit.Result);
        if (checkRoom is not null)
            await checkRoom(edit.Result);
        else if (host.Features.RefusesConflicts)
            await checks.CheckFitAsync(
                new FitCheck<T>(calendar.Records, edit.Result) { IsNew = true }
            );

        var done = new FormOutcome.Done(
            "created",
            edit.Announcement,
            Id: null,
            $"{edit.Result.IsoStart}"
        );
        checks.CheckOutcome(await host.Store.CreateAsync(item));
        return done;
    }

    /// <param name="edit">The changed records.</param>
    /// <param name="isChanged">False if it is known that there is nothing to store.</param>
    public async Task<FormOutcome.Done> UpdateAsync(HostedEdit<T> edit, bool isChanged = true)
    {
        checks.CheckRights([edit.Records.Changed, .. edit.Records.Added]);

        // A record that is in conflict already can still be given another title.
        if (host.Features.RefusesConflicts && FormBridge.MayTakeOtherTimes(form, edit))
            await checks.CheckFitAsync(new FitCheck<T>(calendar.Records, edit.Result, edit.Rest));

        var done = new FormOutcome.Done(
            "changed",
            edit.Announcement,
            form.Occurrence.Id,
            $"{edit.Result.IsoStart}"
        );
        if (isChanged)
            checks.CheckOutcome(await host.Store.UpdateAsync(edit.Original, edit.Records));
        return done;
    }

    public async Task<FormOutcome.Done> DeleteAsync(EditScope scope)
    {
        var occurrence = form.Occurrence;
        var announcement = HostBridge.Fill(Text.EventDeleted, occurrence.Title);
        var done = new FormOutcome.Done(
            "deleted",
            announcement,
            occurrence.Id,
            $"{occurrence.IsoStart}"
        );

        var rest = checks.Explained(() => FormBridge.Delete(form, scope));
        var outcome = rest is null
            ? await host.Store.DeleteAsync(occurrence.Item)
            : await host.Store.UpdateAsync(occurrence.Item, rest);
        checks.CheckOutcome(outcome);
        return done;
    }
}
