using System.Net;
using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Pages;
using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Editor;

/// <summary>
/// Opens the form of a record, and takes it back. It keeps no state: the address says which record
/// is meant, and the form carries what it first showed.
/// </summary>
internal sealed class EditorEndpoint<T>(ICalendarHost<T> host, FormAddress address)
{
    private const string Save = "save";
    private const string Delete = "delete";
    private const string ConfirmedDelete = "delete-confirmed";

    private static readonly string[] Actions = [Save, Delete, ConfirmedDelete];

    private readonly CalendarText text = host.Text();
    private readonly FormFinder<T> finder = new(host, address);

    public FormAddress Address => address;

    private HostFeatures Features => host.Features;

    public async Task<Rendered> OpenAsync()
    {
        var calendar = await host.CalendarAsync(address.DaysToLoad());
        var (form, action) = finder.Find(calendar)
            ?? throw RefusedException.Conflict(text.FormGone);
        var state = form.Open();
        return FormRenderer.Render(host, form.Layout, state, FrameOf(form, state, action));
    }

    public Task<FormOutcome> PostAsync(Parameters posted)
    {
        var action = Actions[posted.Choice("action", Actions) ?? 0];
        var mayConcernAny = Features.RefusesConflicts || address.Id is null;
        var post = host.Store.AtomicallyAsync(mayConcernAny ? null : address.Id, () =>
            StoreAsync(posted, action)
        );
        return FormStopException.CatchAsync(post);
    }

    public Reply RedrawRepeat(Parameters posted)
    {
        var entry = EditorRepeat.Read(posted, text) ?? throw posted.Missing("repeat.state");
        return Reply.OfHtml(EditorRepeat.Render(host.Empty(), entry).Html);
    }

    private async Task<FormOutcome.Done> StoreAsync(Parameters posted, string action)
    {
        var calendar = await host.CalendarAsync(address.DaysToLoad());
        var (form, postAddress) = FindForPost(calendar, posted);
        var state = PostedForms.Read(posted, form.Open(), form.IsNew, text);
        var frame = FrameOf(form, state, postAddress);
        if (action == Save ? frame.SaveLabel is null : frame.DeleteAction is null)
            throw RefusedException.Forbidden(text.EditForbidden);
        if (!form.IsNew && form.CatchUp(state))
            throw Stop(form.Layout, state, frame, HttpStatusCode.Conflict);

        if (action != Save && state is { Scopes.Length: > 0, Scope: null })
            state.Faults[FormNames.Scope] = text.FieldRequired;
        else if (action == Delete)
            throw Stop(
                form.Layout,
                state,
                frame with
                {
                    DeleteAction = ConfirmedDelete,
                    ConfirmsDelete = true,
                },
                HttpStatusCode.OK
            );

        var changes = new FormChanges<T>(host, calendar, form, state);
        var status = HttpStatusCode.UnprocessableContent;
        try
        {
            if (!state.HasFaults && await ChangeAsync() is { } done)
                return done;
        }
        catch (RefusedException refusal)
        {
            (state.Error, status) = (refusal.Message, refusal.Status);
        }
        throw Stop(form.Layout, state, frame with { Twins = changes.Twins }, status);

        async Task<FormOutcome.Done?> ChangeAsync()
        {
            if (action != Save)
                return await changes.DeleteAsync();
            if (!form.IsNew)
                return await changes.UpdateAsync();

            var knownTwins = posted.Number(PostedForms.Twins, 0, int.MaxValue) ?? 0;
            return await changes.CreateAsync(knownTwins);
        }
    }

    /// <summary>
    /// If the record has gone, or is no longer theirs, what was typed is shown again.
    /// </summary>
    private (EventForm<T> Form, string Action) FindForPost(
        EventCalendar<T> calendar,
        Parameters posted
    )
    {
        try
        {
            return finder.Find(calendar) ?? throw RefusedException.Conflict(text.FormGone);
        }
        catch (RefusedException refusal) when (address.Id is { } id)
        {
            var layout = FormBridge.LayoutFor(calendar.Records, id);
            var state = PostedForms.ReadOrphan(posted, layout, text);
            state.Error = refusal.Message;
            throw Stop(
                layout,
                state,
                new FormFrame(text.EditEvent, address.With(), address.Page),
                refusal.Status
            );
        }
    }

    private FormFrame FrameOf(EventForm<T> form, FormState state, string action) =>
        new(form.IsNew ? text.NewEvent : text.EditEvent, action, address.Page)
        {
            Summary = state.Values.ContainsKey(FormNames.StartDate) ? null : form.When,
            SaveLabel = form.IsNew || Features.CanUpdate ? text.Save : null,
            DeleteAction = !form.IsNew && Features.CanDelete ? Delete : null,
        };

    private FormStopException Stop(
        FormLayout layout,
        FormState state,
        FormFrame frame,
        HttpStatusCode status
    ) => new(new FormOutcome.Open(FormRenderer.Render(host, layout, state, frame), status));
}
