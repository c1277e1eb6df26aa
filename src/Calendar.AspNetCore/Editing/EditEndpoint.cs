using Calendaring.AspNetCore.Requests;
using Calendaring.Bridges.Hosting;
using Calendaring.Time;

namespace Calendaring.AspNetCore.Editing;

/// <summary>
/// Takes an edit from the browser, or the undoing of one. The request names a record and its new
/// times; all else comes from the user's own source.
/// </summary>
internal sealed class EditEndpoint<T>(string name, CalendarSetup<T> setup)
{
    private const int LockCount = 64;

    private readonly UndoTickets tickets = new(name);

    /// <summary>
    /// Edits of one record take turns in this process. Between processes, the save handler's own
    /// concurrency check decides.
    /// </summary>
    private readonly SemaphoreSlim[] locks =
    [
        .. Enumerable.Range(0, LockCount).Select(_ => new SemaphoreSlim(1)),
    ];

    public async Task EditAsync(HttpContext http)
    {
        var form = new EditForm(await ReadFormAsync(http, EditForm.MaxBytes));
        await InTurnAsync(http, form.Request.Id, form.Days, session => session.WorkOutAsync(form));
    }

    public async Task UndoAsync(HttpContext http)
    {
        var ticket = tickets.Open(http, await ReadFormAsync(http, UndoTickets.MaxBytes));
        var days = new DayRange(ticket.Day, ticket.Day);
        await InTurnAsync(http, ticket.Id, days, session =>
            Task.FromResult(session.WorkOut(ticket))
        );
    }

    private static async Task<Parameters> ReadFormAsync(HttpContext http, int maxBytes)
    {
        var fields = await Parameters.FromFormAsync(http.Request, maxBytes);
        await AntiforgeryTokens.CheckAsync(http);
        return fields;
    }

    /// <summary>Loads, changes and saves a record while no other request here does.</summary>
    private async Task InTurnAsync(
        HttpContext http,
        string id,
        DayRange days,
        Func<EditSession<T>, Task<HostedEdit<T>>> workOut
    )
    {
        // Any two records may want one time.
        var key = setup.RefuseConflicts ? "" : id;
        var turn = locks[(uint)key.GetHashCode(StringComparison.Ordinal) % LockCount];
        await turn.WaitAsync(http.RequestAborted);
        try
        {
            var session = await EditSession<T>.StartAsync(setup, http, days);
            var edit = await workOut(session);

            // The reply is made first, since a handler may change the records that it is given.
            var reply = Describe(http, edit);
            await session.SaveAsync(edit);
            await Replies.SendJsonAsync(http, reply);
        }
        finally
        {
            turn.Release();
        }
    }

    private string Describe(HttpContext http, HostedEdit<T> edit) =>
        Replies.Json(json =>
        {
            json.WriteString("detail", edit.Announcement);
            json.WriteString("start", edit.Result.IsoStart.ToString());
            json.WriteString("end", edit.Result.IsoEnd.ToString());
            json.WriteString("slot", edit.Result.Slot?.Name);
            if (edit.Undo is not null)
                json.WriteString("ticket", tickets.Seal(http, edit.Undo));
        });
}
