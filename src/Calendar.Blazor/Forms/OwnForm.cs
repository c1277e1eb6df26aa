using Calendaring.Hosting.Editor;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;
using Microsoft.AspNetCore.Components.Rendering;

namespace Calendaring.Blazor.Forms;

/// <summary>Shows the application's own form. The script's request for it lasts until it closes.</summary>
internal sealed class OwnForm<T>(InteractiveCalendar<T> component)
{
    private Opening? open;

    public RenderFragment Dialog => BuildDialog;

    public async Task<Reply> ShowAsync(ICalendarHost<T> host, FormAddress address)
    {
        if (await DraftSession<T>.OpenAsync(host, address) is not { } session)
            return Reply.OfJson(Json.Object(json => json.WriteBoolean("needsScope", true)));

        Close();
        var canDelete = !session.IsNew && host.Features.CanDelete;
        var opening = new Opening(host, session, new CalendarDraft<T>(this, session, canDelete));
        open = opening;
        component.Render();
        return await opening.Outcome.Task;
    }

    public Task SaveAsync(CalendarDraft<T> draft) => ChangeAsync(draft, opening =>
        {
            var (host, session, _) = opening;
            if (!session.IsNew && !host.Features.CanUpdate)
                throw RefusedException.Forbidden(host.Text().EditForbidden);
            return session.SaveAsync(host, draft.Item);
        });

    public Task DeleteAsync(CalendarDraft<T> draft) => ChangeAsync(draft, opening =>
        {
            var (host, session, _) = opening;
            if (!draft.CanDelete)
                throw RefusedException.Forbidden(host.Text().EditForbidden);
            return session.DeleteAsync(host);
        });

    public void Cancel(CalendarDraft<T> draft)
    {
        if (open?.Draft != draft)
            return;

        Close();
        component.Render();
    }

    public void Close()
    {
        open?.Outcome.TrySetResult(Reply.Empty());
        open = null;
    }

    /// <summary>A second press does nothing, while the first is being stored or after it.</summary>
    private async Task ChangeAsync(
        CalendarDraft<T> draft,
        Func<Opening, Task<FormOutcome.Done>> change
    )
    {
        if (open is not { IsBusy: false } opening || opening.Draft != draft)
            return;

        opening.IsBusy = true;
        opening.Error = null;
        try
        {
            var done = await change(opening);
            if (open == opening)
                open = null;
            component.Render();
            opening.Outcome.TrySetResult(done.ToReply());
        }
        catch (Exception fault) when (Reply.To(fault) is not null)
        {
            opening.Error = fault.Message;
            component.Render();
        }
        finally
        {
            opening.IsBusy = false;
        }
    }

    private void BuildDialog(RenderTreeBuilder builder)
    {
        if (open is not { } opening)
            return;

        var text = opening.Host.Text();
        builder.OpenElement(0, "calendar-blazor-dialog");
        builder.SetKey(opening.Draft);
        builder.OpenElement(1, "dialog");
        builder.AddAttribute(2, "class", "cal cal-form-dialog cal-own-form");
        builder.AddAttribute(3, "aria-label", opening.Draft.IsNew ? text.NewEvent : text.EditEvent);
        builder.AddAttribute(
            4,
            "onclose",
            EventCallback.Factory.Create(component, opening.Draft.Cancel)
        );
        if (opening.Error is not null)
        {
            builder.OpenElement(5, "p");
            builder.AddAttribute(6, "class", "cal-error");
            builder.AddAttribute(7, "role", "alert");
            builder.AddContent(8, opening.Error);
            builder.CloseElement();
        }
        builder.AddContent(9, component.FormContent?.Invoke(opening.Draft));
        builder.CloseElement();
        builder.CloseElement();
    }

    private sealed record Opening(
        ICalendarHost<T> Host,
        DraftSession<T> Session,
        CalendarDraft<T> Draft
    )
    {
        public TaskCompletionSource<Reply> Outcome { get; } = new();

        public bool IsBusy { get; set; }

        /// <summary>Why the last try stored nothing.</summary>
        public string? Error { get; set; }
    }
}
