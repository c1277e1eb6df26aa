using Calendaring.Bridges.Hosting;
using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Editing;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;
using Calendaring.Time;

namespace Calendaring.Hosting.Editor;

/// <summary>
/// Checks and stores what one posted form asks for. Each way gives null if the form has faults, and
/// throws <see cref="RefusedException"/> for anything else that stops it.
/// </summary>
internal sealed class FormChanges<T>(
    ICalendarHost<T> host,
    EventCalendar<T> calendar,
    EventForm<T> form,
    FormState state
)
{
    private readonly ChangeChecks<T> checks = new(host, calendar);

    /// <summary>
    /// How many records like the new one are stored. The next post says that it knows.
    /// </summary>
    public int Twins { get; private set; }

    private CalendarText Text => HostBridge.TextOf(calendar.Records);

    /// <param name="knownTwins">How many records like it the person was told of.</param>
    /// <param name="checkRoom">
    /// Throws if there is no room for it; null for the calendar's own check.
    /// </param>
    public async Task<FormOutcome.Done?> CreateAsync(
        int knownTwins,
        Func<Occurrence<T>, Task>? checkRoom = null
    )
    {
        Twins = knownTwins;
        if (WorkOut(host.Store.Prepare) is not { } edit)
            return null;

        var item = edit.Records.Changed;
        if (!host.MayEdit(item))
            throw RefusedException.Forbidden(Text.EditForbidden);

        await CheckSentOnceAsync(edit.Result);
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

    public async Task<FormOutcome.Done?> UpdateAsync()
    {
        if (WorkOut(prepare: item => item) is not { } edit)
            return null;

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
        if (state.Values.Keys.Any(state.IsChanged) || state.Repeat is { IsChanged: true })
            checks.CheckOutcome(await host.Store.UpdateAsync(edit.Original, edit.Records));
        return done;
    }

    public async Task<FormOutcome.Done> DeleteAsync()
    {
        var occurrence = form.Occurrence;
        var announcement = HostBridge.Fill(Text.EventDeleted, occurrence.Title);
        var done = new FormOutcome.Done(
            "deleted",
            announcement,
            occurrence.Id,
            $"{occurrence.IsoStart}"
        );

        var rest = Explained(() => FormBridge.Delete(form, state.Scope ?? EditScope.All));
        var outcome = rest is null
            ? await host.Store.DeleteAsync(occurrence.Item)
            : await host.Store.UpdateAsync(occurrence.Item, rest);
        checks.CheckOutcome(outcome);
        return done;
    }

    /// <summary>
    /// A form that is sent twice finds its own record the second time. That needs no memory, and so
    /// holds across instances.
    /// </summary>
    private async Task CheckSentOnceAsync(Occurrence<T> created)
    {
        var stored = await host.CalendarAsync(DayRange.Of(created.FirstDate, created.FirstDate));
        var known = Twins;
        Twins = FormBridge.CountTwins(stored.Records, form, state, created);
        if (Twins > known)
            throw RefusedException.Conflict(Text.FormSentTwice);
    }

    private HostedEdit<T>? WorkOut(Func<T, T> prepare) =>
        Explained(new FormSave<T>(form, state, prepare).WorkOut);

    private TResult Explained<TResult>(Func<TResult> step)
    {
        try
        {
            return step();
        }
        catch (CalendarEditException refusal)
        {
            throw checks.Explain(refusal);
        }
    }
}
