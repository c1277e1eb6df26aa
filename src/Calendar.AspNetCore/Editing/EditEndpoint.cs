using Calendaring.AspNetCore.Requests;
using Calendaring.Bridges.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Calendaring.AspNetCore.Editing;

/// <summary>
/// Takes a move or a resize from the browser. The request names a record and a time; all else
/// comes from the user's own source.
/// </summary>
internal sealed class EditEndpoint<T>(CalendarSetup<T> setup)
{
    private const int LockCount = 64;

    /// <summary>
    /// Edits of one record take turns in this process. Between processes, the save handler's own
    /// concurrency check decides.
    /// </summary>
    private readonly SemaphoreSlim[] locks =
    [
        .. Enumerable.Range(0, LockCount).Select(_ => new SemaphoreSlim(1)),
    ];

    public async Task HandleAsync(HttpContext http)
    {
        var fields = await Parameters.FromFormAsync(http.Request, EditForm.MaxBytes);
        await AntiforgeryTokens.CheckAsync(http);
        var form = new EditForm(fields);

        var turn = locks[(uint)form.Request.Id.GetHashCode(StringComparison.Ordinal) % LockCount];
        await turn.WaitAsync(http.RequestAborted);
        try
        {
            await Replies.SendJsonAsync(http, await EditAsync(http, form));
        }
        finally
        {
            turn.Release();
        }
    }

    private static HostedEdit<T> WorkOut(
        HttpContext http,
        EventCalendar<T> calendar,
        Occurrence<T> occurrence,
        EditForm form
    )
    {
        try
        {
            var scope = form.ScopeFor(occurrence);
            return EditBridge.WorkOut(calendar.Records, occurrence, form.Request, scope);
        }
        catch (CalendarEditException fault) when (EditBridge.IsForDeveloper(fault))
        {
            if (http.RequestServices.GetService<ILoggerFactory>() is { } logs)
                EditLog.Unwritable(logs.CreateLogger("Calendaring"), fault.Message);
            throw RefusedException.Unprocessable(HostBridge.TextOf(calendar.Records).EditForbidden);
        }
    }

    private static string Describe(HostedEdit<T> edit) =>
        Replies.Json(json =>
        {
            json.WriteString("detail", edit.Announcement);
            json.WriteString("start", edit.Result.IsoStart.ToString());
            json.WriteString("end", edit.Result.IsoEnd.ToString());
            json.WriteString("slot", edit.Result.Slot?.Name);
        });

    /// <summary>Loads, checks, changes and saves the record, and gives the reply.</summary>
    /// <exception cref="RefusedException">It was not saved.</exception>
    private async Task<string> EditAsync(HttpContext http, EditForm form)
    {
        var calendar = await setup.LoadAsync(http, form.Days);
        var text = HostBridge.TextOf(calendar.Records);
        if (EditBridge.FindUnchanged(calendar.Records, form.Request) is not { } occurrence)
            throw RefusedException.Conflict(text.EditConflict);

        var original = occurrence.Item;
        if (!EditBridge.HasId(calendar.Records, original) || !setup.MayEdit(original, http))
            throw RefusedException.Forbidden(text.EditForbidden);

        // The reply is made first, since a handler may change the records that it is given.
        var edit = WorkOut(http, calendar, occurrence, form);
        var reply = Describe(edit);

        var outcome = await setup.Save!(new CalendarEdit<T>(http, original, edit.Records));
        if (outcome.Reason is { } reason)
            throw RefusedException.Unprocessable(reason);
        if (outcome == EditResult.Conflict)
            throw RefusedException.Conflict(text.EditConflict);
        return reply;
    }
}
