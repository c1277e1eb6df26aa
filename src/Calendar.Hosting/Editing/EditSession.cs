using Calendaring.Bridges.Hosting;
using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;
using Calendaring.Time;

namespace Calendaring.Hosting.Editing;

/// <summary>
/// One request's edit of the records that it has loaded. Each step throws
/// <see cref="RefusedException"/>, in the calendar's language, if the edit cannot go on.
/// </summary>
internal sealed class EditSession<T>(ICalendarHost<T> host, EventCalendar<T> loaded)
{
    private readonly ChangeChecks<T> checks = new(host, loaded);
    private EventCalendar<T> calendar = loaded;

    private CalendarText Text => HostBridge.TextOf(calendar.Records);

    public async Task<HostedEdit<T>> WorkOutAsync(EditForm form)
    {
        var request = form.Request;
        if (EditBridge.FindUnchanged(calendar.Records, request) is not { } occurrence)
            throw RefusedException.Conflict(Text.EditConflict);

        // Someone who may not edit the record learns nothing from how the edit would have gone.
        checks.CheckRights(occurrence.Item);
        if (request.Slot is { } slot && !await OffersSlotAsync(slot, form.PageDays))
            throw RefusedException.Unprocessable(Text.EditUnknownSlot);

        try
        {
            return EditBridge.WorkOut(
                calendar.Records,
                occurrence,
                request,
                form.ScopeFor(occurrence)
            );
        }
        catch (CalendarEditException refusal)
        {
            throw checks.Explain(
                refusal,
                EditBridge.WorksAlone(refusal, calendar.Records, occurrence, request)
            );
        }
    }

    public HostedEdit<T> WorkOut(UndoTicket ticket)
    {
        try
        {
            var edit = UndoBridge.WorkOut(calendar.Records, ticket)
                ?? throw RefusedException.Conflict(Text.EditConflict);
            checks.CheckRights(edit.Original);
            return edit;
        }
        catch (CalendarEditException refusal)
        {
            throw checks.Explain(refusal);
        }
    }

    public async Task SaveAsync(HostedEdit<T> edit)
    {
        // Leave to edit a record is no leave to make it one that is somebody else's.
        checks.CheckRights([edit.Records.Changed, .. edit.Records.Added]);

        if (host.Features.HasEditor && FormBridge.NewFault(calendar.Records, edit) is { } fault)
            throw RefusedException.Unprocessable(fault);
        if (host.Features.RefusesConflicts)
            await checks.CheckFitAsync(new FitCheck<T>(calendar.Records, edit.Result, edit.Rest));

        checks.CheckOutcome(await host.Store.MoveAsync(edit));
    }

    /// <summary>
    /// A page also offers the slots of its other days' records, which are not loaded yet.
    /// </summary>
    private async Task<bool> OffersSlotAsync(string slot, DayRange? pageDays)
    {
        if (EditBridge.OffersSlot(calendar.Records, slot))
            return true;
        if (pageDays is not { } days)
            return false;

        // The reply names the slot, and only those records may know its label.
        var page = await host.CalendarAsync(days);
        if (EditBridge.FindLabelledSlot(page.Records, slot) is { } labelled)
            calendar = calendar.WithSlots(labelled);
        return EditBridge.OffersSlot(page.Records, slot);
    }
}
