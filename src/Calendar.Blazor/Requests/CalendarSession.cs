using System.Net;
using Calendaring.Blazor.Forms;
using Calendaring.Blazor.Hosts;
using Calendaring.Blazor.Pages;
using Calendaring.Blazor.Script;
using Calendaring.Hosting.Editing;
using Calendaring.Hosting.Editor;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Pages;
using Calendaring.Hosting.Requests;

namespace Calendaring.Blazor.Requests;

/// <summary>What one component remembers, and which endpoint answers each of its requests.</summary>
internal sealed class CalendarSession<T> : IDisposable
{
    private readonly InteractiveCalendar<T> component;
    private readonly ComponentStore<T> store;
    private readonly CancellationTokenSource life = new();

    public CalendarSession(InteractiveCalendar<T> component)
    {
        this.component = component;
        Position = new Position<T>(component);
        Pages = new SentPages<T>(component, life.Token);
        Clicks = new Clicks<T>(component, Pages);
        OwnForm = new OwnForm<T>(component);
        Changes = new LiveChanges<T>(component);
        store = new ComponentStore<T>(component, Pages, life.Token);
    }

    public Position<T> Position { get; }

    public SentPages<T> Pages { get; }

    public Clicks<T> Clicks { get; }

    public OwnForm<T> OwnForm { get; }

    public LiveChanges<T> Changes { get; }

    public void TakeParameters()
    {
        Position.TakeParameters();
        Pages.NoteChange();
    }

    /// <summary>The whole element, or why its address is at fault.</summary>
    public async Task<string> RenderStaticallyAsync()
    {
        try
        {
            return await Pages.ElementAsync(HostFor(new Parameters([])), Position.Query);
        }
        catch (BadParameterException fault)
        {
            return WebUtility.HtmlEncode(fault.Message);
        }
    }

    public async Task<Reply> AnswerAsync(ScriptRequest request)
    {
        var host = HostFor(request.Headers);
        var canMove = host.Features.CanMove;
        return request switch
        {
            { Path: "element" } => Reply.OfHtml(await Pages.ElementAsync(host, Position.Query)),
            { Path: "fragment" } => await Pages.FragmentAsync(host, request),
            { Path: "day" } => await new DayEndpoint<T>(host).AnswerAsync(request.Query),
            { Path: "edit", Form: { } form } when canMove => await new EditEndpoint<T>(
                host
            ).EditAsync(form),
            { Path: "edit/undo", Form: { } form } when canMove => await new EditEndpoint<T>(
                host
            ).UndoAsync(form),
            { Path: "form/dialog" or "form/repeat" } => await AnswerEditorAsync(host, request),
            { Path: "heard/navigate", Form: { } form } => await Acknowledge(
                Position.ReportAsync(form)
            ),
            { Path: "heard/eventclick", Form: { } form } => await Acknowledge(
                Clicks.OnEventAsync(form)
            ),
            { Path: "heard/rangeselect", Form: { } form } => await Acknowledge(
                Clicks.OnRangeAsync(form)
            ),
            { Path: "heard/dayclick", Form: { } form } => await Acknowledge(
                Clicks.OnDayAsync(form)
            ),
            _ => throw RefusedException.Forbidden(host.Text().EditForbidden),
        };
    }

    public void Dispose()
    {
        life.Cancel();
        Changes.Dispose();
        OwnForm.Close();
    }

    private static async Task<Reply> Acknowledge(Task handling)
    {
        await handling;
        return Reply.Empty();
    }

    private ComponentHost<T> HostFor(Parameters headers) =>
        new(component, store)
        {
            Aborted = life.Token,
            ViewersZone = component.InViewersZone ? ViewersZone.From(headers) : null,
        };

    private async Task<Reply> AnswerEditorAsync(ComponentHost<T> host, ScriptRequest request)
    {
        var address = new FormAddress(root: "", request.Query);
        var editor = new EditorEndpoint<T>(host, address);
        if (request.Form is { } form)
        {
            // The generated form could write members that the application's own leaves out.
            if (component.FormContent is not null)
                throw RefusedException.Forbidden(host.Text().EditForbidden);

            return request.Path == "form/repeat"
                ? editor.RedrawRepeat(form)
                : (await editor.PostAsync(form)).ToReply();
        }

        if (await Clicks.KeepsFormShutAsync(request.Query))
            return Reply.Empty();

        return component.FormContent is null
            ? Reply.OfHtml((await editor.OpenAsync()).Html)
            : await OwnForm.ShowAsync(host, address);
    }
}
