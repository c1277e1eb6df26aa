using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;
using Calendaring.Time;

namespace Calendaring.Hosting.Editing;

/// <summary>
/// Takes an edit from the browser, or the undoing of one. The request names a record and its new
/// times; all else comes from the user's own source.
/// </summary>
internal sealed class EditEndpoint<T>(ICalendarHost<T> host)
{
    /// <summary>A ticket lists every exception of a series.</summary>
    public const int MaxTicketBytes = 2_000_000;

    public Task<Reply> EditAsync(Parameters fields)
    {
        var form = new EditForm(fields);
        return SaveAsync(form.Request.Id, form.Days, session => session.WorkOutAsync(form));
    }

    public Task<Reply> UndoAsync(Parameters fields)
    {
        var ticket = host.Store.Unseal(fields.Required("ticket", MaxTicketBytes))
            ?? throw fields.Bad("ticket", "must be one that an edit of this calendar gave");

        var days = new DayRange(ticket.Day, ticket.Day);
        return SaveAsync(ticket.Id, days, session => Task.FromResult(session.WorkOut(ticket)));
    }

    private Task<Reply> SaveAsync(
        string id,
        DayRange days,
        Func<EditSession<T>, Task<HostedEdit<T>>> workOut
    )
    {
        // Any two records may want one time.
        return host.Store.AtomicallyAsync(host.Features.RefusesConflicts ? null : id, ChangeAsync);

        async Task<Reply> ChangeAsync()
        {
            var session = new EditSession<T>(host, await host.CalendarAsync(days));
            var edit = await workOut(session);

            // The reply is made first, since a handler may change the records that it is given.
            var reply = Describe(edit);
            await session.SaveAsync(edit);
            return Reply.OfJson(reply);
        }
    }

    private string Describe(HostedEdit<T> edit) =>
        Json.Object(json =>
        {
            json.WriteString("detail", edit.Announcement);
            json.WriteString("start", edit.Result.IsoStart.ToString());
            json.WriteString("end", edit.Result.IsoEnd.ToString());
            json.WriteString("slot", edit.Result.Slot?.Name);
            if (edit.Undo is not null)
                json.WriteString("ticket", host.Store.Seal(edit.Undo));
        });
}
