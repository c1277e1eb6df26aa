using Calendaring.AspNetCore.Requests;
using Calendaring.AspNetCore.Setup;
using Calendaring.Bridges.Hosting;
using Calendaring.Time;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Calendaring.AspNetCore.Editing;

/// <summary>
/// One request's edit of the records that it has loaded. Each step throws
/// <see cref="RefusedException"/>, in the calendar's language, if the edit cannot go on.
/// </summary>
internal sealed class EditSession<T>
{
    private readonly CalendarSetup<T> setup;
    private readonly HttpContext http;
    private readonly CalendarLoader<T> loader;
    private EventCalendar<T> calendar;

    private EditSession(
        CalendarSetup<T> setup,
        HttpContext http,
        CalendarLoader<T> loader,
        EventCalendar<T> calendar
    )
    {
        this.setup = setup;
        this.http = http;
        this.loader = loader;
        this.calendar = calendar;
    }

    private CalendarText Text => HostBridge.TextOf(calendar.Records);

    public static async Task<EditSession<T>> StartAsync(
        CalendarSetup<T> setup,
        HttpContext http,
        DayRange days
    )
    {
        var loader = await CalendarLoader<T>.StartAsync(setup, http);
        return new EditSession<T>(setup, http, loader, await loader.LoadAsync(days));
    }

    public async Task<HostedEdit<T>> WorkOutAsync(EditForm form)
    {
        var request = form.Request;
        if (EditBridge.FindUnchanged(calendar.Records, request) is not { } occurrence)
            throw RefusedException.Conflict(Text.EditConflict);

        // Someone who may not edit the record learns nothing from how the edit would have gone.
        CheckRights([occurrence.Item]);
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
            throw Explain(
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
            CheckRights([edit.Original]);
            return edit;
        }
        catch (CalendarEditException refusal)
        {
            throw Explain(refusal, worksAlone: false);
        }
    }

    public async Task SaveAsync(HostedEdit<T> edit)
    {
        // Leave to edit a record is no leave to make it one that is somebody else's.
        CheckRights([edit.Records.Changed, .. edit.Records.Added]);

        if (setup.RefuseConflicts)
            await CheckFitAsync(new FitCheck<T>(calendar.Records, edit.Result, edit.Rest));

        var outcome = await setup.Save!(new CalendarEdit<T>(http, edit.Original, edit.Records));
        if (outcome.Reason is { } reason)
            throw RefusedException.Unprocessable(reason);
        if (outcome == EditResult.Conflict)
            throw RefusedException.Conflict(Text.EditConflict);
    }

    private async Task CheckFitAsync(FitCheck<T> check)
    {
        var others = await loader.LoadAsync(check.DaysToLoad);
        if (check.Refusal(others.Records) is { } reason)
            throw RefusedException.Unprocessable(reason);
    }

    private void CheckRights(IEnumerable<T> items)
    {
        if (
            !items.All(item =>
                EditBridge.HasId(calendar.Records, item) && setup.MayEdit(item, http)
            )
        )
            throw RefusedException.Forbidden(Text.EditForbidden);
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
        var page = await loader.LoadAsync(days);
        if (EditBridge.FindLabelledSlot(page.Records, slot) is { } labelled)
            calendar = calendar.WithSlots(labelled);
        return EditBridge.OffersSlot(page.Records, slot);
    }

    private RefusedException Explain(CalendarEditException refusal, bool worksAlone)
    {
        var reason = EditBridge.ReasonOf(refusal);
        if (reason is null && http.RequestServices.GetService<ILoggerFactory>() is { } logs)
            EditLog.Unwritable(logs.CreateLogger("Calendaring"), refusal.Message);

        return RefusedException.Unprocessable(reason ?? Text.EditForbidden, worksAlone);
    }
}
